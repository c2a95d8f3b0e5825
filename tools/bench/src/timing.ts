/** Milliseconds a pass, in each round. */
export type Rounds = number[];

/** A figure is the best of this many rounds, since other work on the machine only ever adds time. */
export const ROUNDS_PER_RUN = 4;
export const RUNS = 3;
const WARM_UP_ROUNDS = 4;

/** Keeps results reachable, so that the engine cannot skip making them. */
export const sink: { last?: unknown } = {};

function timePasses(pass: () => void, milliseconds: number): number {
  const start = performance.now();
  let count = 0;
  do {
    pass();
    count++;
  } while (performance.now() - start < milliseconds);
  return (performance.now() - start) / count;
}

/** Times the passes in turn, round after round. */
export function interleave(passes: (() => void)[], milliseconds: number): Rounds[] {
  const rounds = passes.map((): Rounds => []);
  for (const pass of passes) timePasses(pass, WARM_UP_ROUNDS * milliseconds);
  for (let round = 0; round < RUNS * ROUNDS_PER_RUN; round++) {
    // Each round starts one further on, so that none always inherits the same neighbour's garbage.
    for (let turn = 0; turn < passes.length; turn++) {
      const index = (round + turn) % passes.length;
      rounds[index].push(timePasses(passes[index], milliseconds));
    }
  }
  return rounds;
}

/** The best time of each run. */
export function runsOf(rounds: Rounds): number[] {
  return Array.from({ length: RUNS }, (_, run) =>
    Math.min(...rounds.slice(run * ROUNDS_PER_RUN, (run + 1) * ROUNDS_PER_RUN)),
  );
}
