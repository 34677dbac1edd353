/** What the host had when this was loaded. A `Date` that was already faked means that the timers were too. */
const host = /* @__PURE__ */ (() =>
  /native code/.test(`${Date.now}`)
    ? { setTimeout, now: Date.now, performance: globalThis.performance }
    : undefined)();

/** A test that fakes the timers often fakes only `Date` with them, and then `performance` says nothing of their time. */
function followsWall(): boolean {
  if (!host || !globalThis.performance) return true;
  return setTimeout !== host.setTimeout && Date.now !== host.now && performance === host.performance;
}

/**
 * The time that deadlines are on: whole milliseconds, which pass as the timers' do and never go back.
 * `performance` measures that, whatever is done to the wall clock. In its place the wall clock is followed,
 * except where it jumps.
 */
export class SteadyClock {
  /** What the readings have shown since these were last unset. A jump hides the time that passed around it. */
  hasMoved = false;
  hasJumped = false;
  #now = 0;
  #wall = 0;
  #uptime = 0;
  /** The `setTimeout` under which the wall clock was last read. Another may have come with another `Date`. */
  #wallTimer: unknown;

  /** A wall clock that has passed `limit`, when a timer would have rung, has jumped. */
  read(limit: number): number {
    const uptime = Math.floor(globalThis.performance?.now() ?? 0);
    let passed = Math.max(0, uptime - this.#uptime);
    this.#uptime = uptime;
    if (followsWall()) {
      const wall = Date.now();
      if (this.#wallTimer === setTimeout) {
        if (wall < this.#wall || this.#now + wall - this.#wall > Math.max(limit, this.#now))
          this.hasJumped = true;
        else passed = wall - this.#wall;
      }
      this.#wall = wall;
      this.#wallTimer = setTimeout;
    } else {
      this.#wallTimer = undefined;
    }
    this.hasMoved ||= passed > 0 || this.hasJumped;
    return (this.#now += passed);
  }

  /** A timer that rings is believed over any clock. */
  reach(time: number): number {
    return (this.#now = Math.max(this.#now, time));
  }
}
