import type { ComponentType } from 'react';
import { Auth } from '../demos/auth/Auth';
import { Chat } from '../demos/chat/Chat';
import { Dependent } from '../demos/Dependent';
import { Feed } from '../demos/Feed';
import { FiveWays } from '../demos/five-ways/FiveWays';
import { Live } from '../demos/Live';
import { Pages } from '../demos/Pages';
import { Parallel } from '../demos/Parallel';
import { Progress } from '../demos/Progress';
import { Search } from '../demos/Search';
import { Suspending } from '../demos/Suspending';
import { Axios } from '../demos/transport/Axios';
import { GraphQl } from '../demos/transport/GraphQl';
import { addPost, expireTokens } from './server';

export interface Pattern {
  address: string;
  title: string;
  summary: string;
  /** Things to try. */
  steps: string[];
  demos: ComponentType[];
  /** Relative to `demos/`. */
  files: string[];
  /** Something to do to the server that only this page needs. */
  action?: { label: string; done: string; run: () => Promise<void> };
}

const SHARED = ['models.ts', 'client.ts'];

export const catalog: Pattern[] = [
  {
    address: '/search',
    title: 'Search',
    summary: 'Put the term in the URL. Debouncing, aborting and caching follow from two options.',
    steps: [
      'Type, pause, and type on: the overtaken request is aborted, and the last results stay.',
      'Go back to a term that you have seen: it shows at once, with no request.',
    ],
    demos: [Search],
    files: ['Search.tsx', ...SHARED],
  },
  {
    address: '/feed',
    title: 'Feed',
    summary: 'A list that grows by ten posts, on scroll or by a button, until the server has no next link.',
    steps: [
      'Scroll down, open a post and go back: every page is there, and so is your place.',
      'Add a post, then load more: the pages have shifted, but no row shows twice.',
      'Make the server fail and scroll down: one request fails, and nothing loops.',
    ],
    demos: [Feed],
    files: ['Feed.tsx', ...SHARED],
    action: { label: 'Add a post', done: 'A post was added on the server.', run: addPost },
  },
  {
    address: '/chat',
    title: 'Chat',
    summary: 'A thread that opens in the middle and grows both ways, with at most four pages in memory.',
    steps: [
      'Scroll up or down: pages come at one end and go at the other, and what you read stays still.',
      'Send a message: it shows at once, at the end of this thread only.',
    ],
    demos: [Chat],
    files: ['chat/Chat.tsx', 'chat/SteadyScroller.tsx', ...SHARED],
  },
  {
    address: '/pages',
    title: 'Pages',
    summary: 'Numbered pages that never flicker: each stays until the next has arrived.',
    steps: [
      'Rest the pointer or the focus on a number: its page is fetched before you choose it.',
      'Go back to an earlier page: there is no request.',
    ],
    demos: [Pages],
    files: ['Pages.tsx', ...SHARED],
  },
  {
    address: '/dependent',
    title: 'Dependent and parallel',
    summary: 'One read that waits for another, and three that start together.',
    steps: [
      'Choose another address: the user is looked up, and only then are the posts asked for.',
      'Start over: the three counts go out at the same time.',
    ],
    demos: [Dependent, Parallel],
    files: ['Dependent.tsx', 'Parallel.tsx', ...SHARED],
  },
  {
    address: '/live',
    title: 'Live',
    summary: 'Polling that rests while the tab is hidden or offline, and a refetch when either ends.',
    steps: [
      'Turn polling off, go to another tab and come back: one request.',
      'Go offline in the browser’s developer tools, then online: one more.',
    ],
    demos: [Live],
    files: ['Live.tsx', 'client.ts'],
  },
  {
    address: '/auth',
    title: 'Auth',
    summary: 'A token that is renewed once for any number of requests, a time-out, and a clean sign-out.',
    steps: [
      'Sign in, expire the token, and reload all three: three 401s, one renewal, three replays.',
      'Sign out and in again: nothing is left in the cache.',
    ],
    demos: [Auth],
    files: ['auth/session.ts', 'auth/Auth.tsx', 'auth/Account.tsx'],
    action: { label: 'Expire the token', done: 'The token has expired.', run: expireTokens },
  },
  {
    address: '/progress',
    title: 'Progress',
    summary: 'A large download that reports its progress and can be cancelled.',
    steps: ['Start the download and cancel it: the connection closes, and there is no error to handle.'],
    demos: [Progress],
    files: ['Progress.tsx', 'client.ts'],
  },
  {
    address: '/suspense',
    title: 'Suspense',
    summary: 'Components that always have their data. Boundaries take the waiting and the failures.',
    steps: [
      'Make the server fail and choose another user: the error boundary takes over.',
      'Mend the server and try again: the reset asks again.',
    ],
    demos: [Suspending],
    files: ['Suspending.tsx', ...SHARED],
  },
  {
    address: '/five-ways',
    title: 'One list, five ways',
    summary: 'Old and new code share one cache, so an app can move over one component at a time.',
    steps: ['Look at the count: five lists, one request. Reload them, and it goes up by one.'],
    demos: [FiveWays],
    files: ['Class.tsx', 'HigherOrder.ts', 'Hook.tsx', 'RenderProp.tsx', 'Redux.tsx', 'FiveWays.tsx'].map(
      (name) => `five-ways/${name}`,
    ),
  },
  {
    address: '/transport',
    title: 'Your own transport',
    summary: 'Keep your axios instance, or read from GraphQL. The cache and the builders stay the same.',
    steps: [
      'Make the server fail and refresh: the error comes through the interceptor, and the rows stay.',
      'Choose another material, then the first again: a read by POST is cached too.',
    ],
    demos: [Axios, GraphQl],
    files: ['transport/Axios.tsx', 'transport/GraphQl.tsx', ...SHARED],
  },
];
