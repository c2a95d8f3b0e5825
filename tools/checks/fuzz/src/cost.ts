import { getHeapStatistics } from "node:v8";

/** What any input may cost, which covers compiling and the empty items that the fuzzer allows. */
const FREE = { bytes: 2_000_000, milliseconds: 50 };
/** One byte can be an empty `Map`, with its garbage. */
const PER_BYTE = { bytes: 1000, milliseconds: 0.02 };
/** The engine and the machine add costs of their own now and then, so only a cost that recurs is a fault. */
const TRIES = 4;

function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** Gives what `read` does, or throws if it costs out of proportion to the input's size. */
export function costed<Result>(size: number, isTimed: boolean, read: () => Result): Result {
  let [largeTries, slowTries] = [0, 0];
  for (let tries = 1; ; tries++) {
    const [bytesBefore, start] = [bytesInUse(), performance.now()];
    const result = read();
    const [milliseconds, bytes] = [performance.now() - start, bytesInUse() - bytesBefore];
    if (bytes > FREE.bytes + size * PER_BYTE.bytes) largeTries++;
    if (isTimed && milliseconds > FREE.milliseconds + size * PER_BYTE.milliseconds) slowTries++;
    // A collection hides what a try allocated, so two of them are enough.
    if (largeTries === 2) throw new Error(`reading ${size} bytes allocates ${bytes}`);
    if (slowTries === TRIES) throw new Error(`reading ${size} bytes takes ${Math.round(milliseconds)} ms`);
    if (tries === TRIES || largeTries + slowTries === 0) return result;
  }
}
