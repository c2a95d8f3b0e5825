// Reads every costly input, and prints what each cost as JSON. Start it with a small heap and `--expose-gc`.
import { DecodeError } from "@binjson/core";
import { decode, encode } from "@binjson/msgpack";
import { costlyInputs } from "./costly.ts";

function bytesHeld(): number {
  gc?.();
  return process.memoryUsage().heapUsed;
}

/** Processor time, which other work on the machine changes less than the clock's. */
function measured(read: () => unknown): { outcome: string; result: unknown; microseconds: number } {
  const start = process.cpuUsage();
  let [outcome, result]: [string, unknown] = ["a value", undefined];
  try {
    result = read();
  } catch (error) {
    outcome = error instanceof DecodeError ? error.code : String(error);
  }
  const { user, system } = process.cpuUsage(start);
  return { outcome, result, microseconds: user + system };
}

/** Work counts in multiples of what an ordinary dictionary takes for each byte. */
const control = encode(Object.fromEntries(Array.from({ length: 200_000 }, (_, index) => [`key ${index}`, index])));
const controlPerByte = measured(() => decode(control)).microseconds / control.length;

const ends = [];
for (const { name, bytes, read, expected } of costlyInputs()) {
  const before = bytesHeld();
  const end = measured(() => read(bytes));
  const heldPerByte = (bytesHeld() - before) / bytes.length;
  const work = end.microseconds / bytes.length / controlPerByte;
  ends.push({ name, expected, outcome: end.outcome, heldPerByte, work });
  end.result = undefined;
}
console.log(JSON.stringify(ends));
