export function randomId(): string {
  // `randomUUID` is missing on pages served over plain HTTP, and `crypto` in React Native.
  return (
    globalThis.crypto?.randomUUID?.() ?? [0, 0, 0].map(() => Math.random().toString(36).slice(2)).join('-')
  );
}
