import { path } from '@x/core';
import { useData, useInfiniteData } from '@x/react';
import { PostList } from '../ui/lists';
import { Failure, Result } from '../ui/Result';
import { useHash } from '../ui/use-hash';
import { postBuilder, postsBuilder } from './models';

export function Feed() {
  const id = /^#post-(.+)/.exec(useHash())?.[1];
  return id ? <Post id={id} /> : <Posts />;
}

// The cache keeps the pages, so they are all in the first render
// after a return. Only the scroll position is left to the app.
let scrollTop = 0;

function keepPosition(scroller: HTMLDivElement) {
  scroller.scrollTop = scrollTop;
  return () => void (scrollTop = scroller.scrollTop);
}

function Posts() {
  // The next page is the reply's `links.next`.
  const {
    data,
    error,
    loading,
    hasMore,
    loadingMore,
    loadMore,
    refresh,
    sentinelRef,
  } = useInfiniteData(postsBuilder, '/posts', {
    params: { sort: '-published_at', page: { limit: 10 } },
  });

  return (
    <>
      <div
        ref={keepPosition}
        className="scroller"
        role="region"
        aria-label="Posts"
        tabIndex={0}
      >
        <PostList posts={data ?? []} hrefOf={(id) => `#post-${id}`} />
        <p className="note" role="status" ref={sentinelRef}>
          {(loading || loadingMore) && 'Loading…'}
          {data && !hasMore && 'You have reached the end.'}
        </p>
      </div>
      {error && (
        <Failure error={error} retry={data ? loadMore : refresh} />
      )}
      <div className="row spread">
        <button aria-disabled={!hasMore} onClick={loadMore}>
          Load more
        </button>
        <span className="muted">{data?.length ?? 0} posts</span>
      </div>
    </>
  );
}

function Post({ id }: { id: string }) {
  const post = useData(postBuilder, path`/posts/${id}`);
  return (
    <article className="post">
      <a href="#posts">← All posts</a>
      <Result state={post}>
        {({ title, body }) => (
          <>
            <h3>{title}</h3>
            <p>{body}</p>
          </>
        )}
      </Result>
    </article>
  );
}
