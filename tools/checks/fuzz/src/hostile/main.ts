// Runs every attack, whole and streamed, and prints how each ended as JSON. Start it with a small heap.
import { DecodeError } from "@binjson/core";
import { attacksOn, chunksOf, wholeOf } from "./attacks.ts";
import { spellings } from "./wires.ts";

async function endOf(read: () => unknown): Promise<{ outcome: string; milliseconds: number }> {
  const start = performance.now();
  let outcome = "a value";
  try {
    await read();
  } catch (error) {
    outcome = error instanceof DecodeError ? error.code : String(error);
  }
  return { outcome, milliseconds: performance.now() - start };
}

const ends = [];
for (const spelling of spellings) {
  const { codec } = spelling;
  for (const attack of attacksOn(spelling)) {
    const whole = wholeOf(attack);
    const about = { format: codec.name, kind: attack.kind, start: Buffer.from(whole.subarray(0, 16)).toString("hex") };
    ends.push({ ...about, streamed: false, ...(await endOf(() => codec.decode(whole))) });
    ends.push({ ...about, streamed: true, ...(await endOf(() => codec.decodeStream(chunksOf(attack)).next())) });
  }
}
console.log(JSON.stringify(ends));
