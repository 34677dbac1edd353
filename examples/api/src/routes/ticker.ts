/** A value that is different at every read. */
export function createTicker() {
  let tick = 0;
  return () => {
    tick += 1;
    const value = Math.round(500 + 120 * Math.sin(tick / 3) + 40 * Math.sin(tick * 1.7));
    return { tick, value, time: new Date().toISOString() };
  };
}
