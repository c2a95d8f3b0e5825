/** For these the process needs `--expose-gc`, and a young generation that no pass fills. */
export const MEMORY_FLAGS = ["--expose-gc", "--min-semi-space-size=512", "--max-semi-space-size=512"];

function used(): number {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The bytes that stay reachable. Weak references and buffers are let go only between turns of the event loop. */
export async function settled(): Promise<number> {
  for (let turn = 0; turn < 3; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 2));
    gc?.();
  }
  return used();
}

/** The bytes that the work allocates, and those that its result holds. */
export async function costOf(work: () => unknown): Promise<{ allocated: number; held: number; result: unknown }> {
  const before = await settled();
  const result = work();
  const allocated = used() - before;
  return { allocated, held: (await settled()) - before, result };
}
