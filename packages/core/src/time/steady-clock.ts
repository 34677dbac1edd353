/** The host's own `setTimeout`, unless a test had faked the time before this was loaded. */
const hostTimer = /* @__PURE__ */ (() => /native code/.test(`${Date.now}`) && setTimeout)();

/**
 * The time that deadlines are on: whole milliseconds, which pass as the timers' do and never go back.
 *
 * `performance` measures that, whatever is done to the wall clock. But a test that fakes the timers often
 * fakes only `Date` with them, so under any other `setTimeout` the wall clock is followed, except where it jumps.
 */
export class SteadyClock {
  /** Whether a reading has differed from the one before, since this was last unset. */
  hasMoved = false;
  #now = 0;
  #wall = 0;
  #uptime = 0;
  /** The `setTimeout` of the last reading. Another one may have come with another `Date`. */
  #timer: unknown;

  /** `ringsAt` is when a running timer is due. A wall clock that has passed it while it is silent has jumped. */
  read(ringsAt: number): number {
    const followsWall = setTimeout !== hostTimer || !globalThis.performance;
    const wall = followsWall ? Date.now() : 0;
    const uptime = Math.floor(globalThis.performance?.now() ?? 0);
    const byUptime = uptime - this.#uptime;
    const passed = followsWall ? wall - this.#wall : byUptime;
    const isSound = this.#timer === setTimeout && passed >= 0 && this.#now + passed <= ringsAt;
    this.#now += isSound ? passed : Math.max(0, byUptime);
    this.hasMoved ||= passed !== 0;
    this.#wall = wall;
    this.#uptime = uptime;
    this.#timer = setTimeout;
    return this.#now;
  }

  /** A timer that rings is believed over any clock. */
  reach(time: number): number {
    return (this.#now = Math.max(this.#now, time));
  }
}
