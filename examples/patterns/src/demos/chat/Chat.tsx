import { path, prefetchPages } from '@x/core';
import { collection } from '@x/core/jsonapi';
import { useClient, useInfiniteData, useMutation } from '@x/react';
import { useEffect, useState } from 'react';
import { Bubble, Composer, ThreadPicker } from '../../ui/chat';
import { Failure } from '../../ui/Result';
import { messagesBuilder, type Message } from '../models';
import { SteadyScroller } from './SteadyScroller';

const FIRST_UNREAD = 100;
const maxPages = 4;

export function Chat() {
  const [thread, setThread] = useState(1);
  return (
    <>
      <ThreadPicker value={thread} onChange={setThread} />
      <Thread key={thread} url={path`/threads/${thread}/messages`} />
    </>
  );
}

function Thread({ url }: { url: string }) {
  const client = useClient();
  // Without `around`, the list begins with the latest messages.
  const [around, setAround] = useState<number | undefined>(
    FIRST_UNREAD,
  );
  const [sentCount, setSentCount] = useState(0);
  const {
    data,
    error,
    hasMore,
    hasEarlier,
    refresh,
    reset,
    sentinelRef,
    earlierSentinelRef,
  } = useInfiniteData(messagesBuilder, url, {
    params: { around },
    maxPages,
  });

  // So that a sent message has somewhere to show at once.
  useEffect(() => {
    void prefetchPages(client, url, { maxPages });
  }, [client, url]);

  const sending = useMutation((text: string) =>
    collection<Message>(client, 'messages', { url }).create(
      { text },
      { into: { list: url }, at: 'end', draft: { author: 'You' } },
    ),
  );

  function send(text: string) {
    sending.mutate(text);
    setSentCount(sentCount + 1);
    if (around) setAround(undefined);
    else if (hasMore) void reset();
  }

  return (
    <>
      {/* The key makes it start anew, at the end. */}
      <SteadyScroller
        key={sentCount}
        startsAt={around ? 'middle' : 'end'}
      >
        <p className="note" ref={earlierSentinelRef}>
          {data && !hasEarlier ? 'The thread starts here.' : 'Loading…'}
        </p>
        <ol className="messages">
          {data?.map((message) => (
            <Bubble key={message.id} message={message} />
          ))}
        </ol>
        {hasMore && (
          <p className="note" ref={sentinelRef}>
            Loading…
          </p>
        )}
      </SteadyScroller>
      {error && <Failure error={error} retry={refresh} />}
      {sending.error && <Failure error={sending.error} />}
      <Composer onSend={send} />
    </>
  );
}
