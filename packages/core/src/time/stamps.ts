/** Less than the distance between two stamps. */
export const MOMENT = 1 / 2048;

let last = 0;

/**
 * The one notion of order. Stamps always rise, and follow wall time, so that those from a server, from
 * storage and from another tab compare with ours. While the wall clock is set back, they only count up.
 */
export function nextStamp(): number {
  return (last = Math.max(Date.now(), last + 1 / 1024));
}

/** A stamp from a clock that runs ahead would outrank every reply to come. */
export function notInFuture(stamp: number): number {
  return Math.min(stamp, nextStamp());
}
