import { asBytes, type Fields, formatPath, isPlainObject, kindOf, typeName } from "@binjson/core/internal";

interface Difference {
  /** From the differing value up to the root. */
  keys: unknown[];
  change: string;
}

/** Says where and how a value first changed, or returns `undefined` if it came back equal. */
export function firstDifference(sent: unknown, received: unknown): string | undefined {
  const difference = find(sent, received);
  return difference && `${formatPath(difference.keys.reverse())}: ${difference.change}`;
}

function find(sent: unknown, received: unknown): Difference | undefined {
  if (Object.is(sent, received) || sameInteger(sent, received)) return undefined;
  if (Array.isArray(sent) && Array.isArray(received)) return findInItems(sent, received);
  if (isObject(sent) && isObject(received)) {
    if (isPlainObject(sent) && isPlainObject(received)) return findInFields(sent as Fields, received as Fields);
    const [before, after] = [contentOf(sent), contentOf(received)];
    if (before.kind === after.kind) return findInEntries(before.entries, after.entries);
  }
  return { keys: [], change: describeChange(sent, received) };
}

/** Formats choose between number and bigint by size, which changes no integer. */
function sameInteger(sent: unknown, received: unknown): boolean {
  if (typeof sent === "bigint") return Number.isInteger(received) && BigInt(received as number) === sent;
  return typeof received === "bigint" && Object.is(sent, Number(received));
}

function findInItems(sent: unknown[], received: unknown[]): Difference | undefined {
  if (sent.length !== received.length) return { keys: [], change: `${sent.length} items became ${received.length}` };
  for (let index = 0; index < sent.length; index++) {
    const difference = find(sent[index], received[index]);
    if (difference) return under(index, difference);
  }
  return undefined;
}

/** Nearly all objects come back with the same keys, and this way they need no pairs built. */
function findInFields(sent: Fields, received: Fields): Difference | undefined {
  const [keys, receivedKeys] = [Object.keys(sent), Object.keys(received)];
  if (keys.length !== receivedKeys.length || keys.some((key, index) => key !== receivedKeys[index])) {
    return findInEntries(Object.entries(sent), Object.entries(received));
  }
  for (const key of keys) {
    const difference = find(sent[key], received[key]);
    if (difference) return under(key, difference);
  }
  return undefined;
}

type Entries = [unknown, unknown][];

function findInEntries(sent: Entries, received: Entries): Difference | undefined {
  for (let index = 0; index < sent.length; index++) {
    const [key, value] = sent[index];
    if (index >= received.length || find(key, received[index][0])) {
      const moved = received.some(([other]) => !find(key, other));
      return { keys: [key], change: moved ? "the key moved" : "the key did not come back" };
    }
    const difference = find(value, received[index][1]);
    if (difference) return under(key, difference);
  }
  return received.length > sent.length ? { keys: [received[sent.length][0]], change: "a key was added" } : undefined;
}

function under(key: unknown, difference: Difference): Difference {
  difference.keys.push(key);
  return difference;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function contentOf(value: object): { kind: string; entries: Entries } {
  const kind = kindOf(value);
  if (kind === "bytes") return { kind, entries: [...(asBytes(value) ?? []).entries()] };
  if (kind === "map") return { kind, entries: [...(value as Map<unknown, unknown>)] };
  if (kind === "date") return { kind, entries: [["time", Number(value)]] };
  if (kind === "regexp") return { kind, entries: [["source", String(value)]] };
  return { kind, entries: Object.entries(value) };
}

function describeChange(sent: unknown, received: unknown): string {
  if (typeof sent === "string" && typeof received === "string") return "the text changed";
  // A rounded integer prints with zeros in place of its true last digits, and could look unchanged.
  const rounded = typeof sent === "bigint" && Number.isInteger(received);
  return `${describe(sent)} became ${describe(rounded ? BigInt(received as number) : received)}`;
}

function describe(value: unknown): string {
  if (typeof value === "string") return "a string";
  if (isObject(value)) return typeName(value);
  return Object.is(value, -0) ? "-0" : String(value);
}
