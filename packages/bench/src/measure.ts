/** One prepared run. Only `run` is timed. */
export interface Trial {
  run(): unknown;
  /** Throws unless all the work was done. */
  check(): unknown;
  dispose?(): unknown;
  /** Makes instances that stay, for a case whose `run` leaves none. See `residents`. */
  stay?(): void;
  /** For a case whose figure is not the time of `run`. */
  figure?(): number;
}

export type Side = (size: number) => Trial | Promise<Trial>;

export interface Case {
  /** With `{n}` for the size. */
  title: string;
  size: number;
  /** `work` grows with the size; `cache` is the same work in a larger cache. */
  grows: 'work' | 'cache' | 'no';
  /** A side that also runs at ten times the size, to show how much of our growth is the machine's. */
  yardstick?: string;
  unit?: 'ms' | 'B' | 'kB' | 'requests';
  rounds?: number;
  needsDom?: boolean;
  alsoInChromium?: boolean;
  /** It is part of the whole job, which has the first table and the chart. */
  isHeadline?: boolean;
  sides: Record<string, Side>;
}

export interface Sample {
  median: number;
  /** Half the distance between the quartiles. */
  spread: number;
}

export interface Result {
  size: number;
  sides: Record<string, Sample>;
  /** Our side and the yardstick at ten times the size. */
  tenfold?: Record<string, Sample>;
}

export const OURS = '@x';

export function demand(isRight: unknown, what: string): void {
  if (!isRight) throw new Error(`The benchmark's check failed: ${what}`);
}

export const range = (size: number): number[] => Array.from({ length: size }, (_, index) => index);

export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export async function collectGarbage(): Promise<void> {
  await nextTask();
  (globalThis as { gc?: () => void }).gc?.();
}

function summarize(figures: number[]): Sample {
  const sorted = [...figures].sort((first, second) => first - second);
  const at = (share: number): number => sorted[Math.round((sorted.length - 1) * share)]!;
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 };
}

async function runTrial(side: Side, size: number): Promise<number> {
  const trial = await side(size);
  await collectGarbage();
  // The collector goes on sweeping in the background.
  await new Promise((resolve) => setTimeout(resolve, 20));
  const start = performance.now();
  await trial.run();
  const time = performance.now() - start;
  await trial.check();
  await trial.dispose?.();
  return trial.figure?.() ?? time;
}

/** The sides take turns, each round starting with another. The warm-up rounds do not count. */
async function takeTurns(
  sides: Record<string, Side>,
  size: number,
  warmUps: number,
  rounds: number,
): Promise<Record<string, Sample>> {
  const names = Object.keys(sides);
  const figures = names.map((): number[] => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const index = (round + turn) % names.length;
      const figure = await runTrial(sides[names[index]!]!, size);
      if (round >= warmUps) figures[index]!.push(figure);
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, summarize(figures[index]!)]));
}

const TINY = 20;

/**
 * When a class has no instance left, a collection drops its optimized code, and each trial would time the
 * compiler. A running app always has instances, so each side leaves a tiny trial of its own alive.
 */
const residents: Trial[] = [];

export async function measure(
  { size, sides, grows, yardstick, rounds = 25 }: Case,
  isSmoke: boolean,
): Promise<Result> {
  if (isSmoke) return { size: TINY, sides: await takeTurns(sides, TINY, 0, 1) };
  for (const side of Object.values(sides)) {
    const resident = await side(TINY);
    residents.push(resident);
    await (resident.stay ?? resident.run)();
  }
  const result: Result = { size, sides: await takeTurns(sides, size, rounds > 3 ? 3 : 0, rounds) };
  const growing = Object.entries(sides).filter(([name]) => name === OURS || name === yardstick);
  if (grows !== 'no')
    result.tenfold = await takeTurns(Object.fromEntries(growing), size * 10, 0, Math.min(rounds, 5));
  return result;
}
