// Stamps never fall, so each clock goes on from where the last one stopped.
let time = Date.now();

/** Replaces the clock and timers until `restore()`. The long run has no test runner to do it. */
export function installClock() {
  const { setTimeout, clearTimeout } = globalThis;
  const { now } = Date;
  const timers = new Set();
  let offset = 0;
  Date.now = () => time + offset;
  globalThis.setTimeout = (run, delay) => {
    const timer = { run, dueAt: time + delay };
    timers.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => timers.delete(timer);

  return {
    timers,
    advance(delay) {
      const end = time + delay;
      for (let due; (due = [...timers].find(({ dueAt }) => dueAt <= end));) {
        timers.delete(due);
        time = Math.max(time, due.dueAt);
        due.run();
      }
      time = end;
    },
    /** Sets the wall clock forward or back. The timers keep their pace. */
    jump(distance) {
      offset += distance;
    },
    restore() {
      time += Math.max(0, offset);
      Object.assign(globalThis, { setTimeout, clearTimeout });
      Date.now = now;
    },
  };
}
