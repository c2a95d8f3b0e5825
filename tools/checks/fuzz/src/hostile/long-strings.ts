// V8 hashes a long string by its length alone. Prints as JSON how much more work Columns takes to write such strings
// when their lengths are equal than when they differ.
import { encode } from "@binjson/columns";

const LENGTH = 16_400;

/** They differ only at their ends, so that each comparison reads all. */
function stringsOf(count: number, growth: number): string[] {
  return Array.from({ length: count }, (_, index) => {
    return Buffer.from(String(index).padStart(LENGTH + growth * index, "a")).toString();
  });
}

const values: Record<string, (growth: number) => unknown> = {
  // A repeat shows that the strings are no ids, so that each is looked up.
  "in a column": (growth) => ["", "", ...stringsOf(2500, growth)],
  "in a value that is also tried as items": (growth) => stringsOf(2000, growth),
  "as lists of keys": (growth) => {
    const keys = ["a", "b"].map((letter) => letter.repeat(LENGTH / 2));
    const lastKeyOf = (index: number): string => String(index).padStart(4 + growth * index, "k");
    return Array.from({ length: 1500 }, (_, index) => ({ [keys[0]]: 0, [keys[1]]: 0, [lastKeyOf(index)]: 0 }));
  },
};

function microsecondsFor(value: unknown): number {
  const start = process.cpuUsage();
  encode(value);
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

const ends = Object.entries(values).map(([name, make]) => {
  const control = microsecondsFor(make(1));
  return { name, work: microsecondsFor(make(0)) / control };
});
console.log(JSON.stringify(ends));
