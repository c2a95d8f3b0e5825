import { asBytes, type Fields, formatPath, kindOf, typeName } from "@binjson/core/internal";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { isFields } from "./fields.ts";

/** Where and how a value changed on its way. */
export interface Difference {
  path: string;
  /** `order` is a key in another place, or a map that lost its order by becoming an object. */
  kind: "order" | "missing" | "value";
  change: string;
}

interface Found extends Omit<Difference, "path"> {
  /** From the differing value up to the root. */
  keys: unknown[];
}

/** Gives `undefined` if the value came back equal. */
export function firstDifference(sent: unknown, received: unknown): Difference | undefined {
  const found = find(sent, received);
  return found && { path: formatPath(found.keys.reverse()), kind: found.kind, change: found.change };
}

function find(sent: unknown, received: unknown): Found | undefined {
  if (Object.is(sent, received) || sameInteger(sent, received)) return undefined;
  if (Array.isArray(sent) && Array.isArray(received)) return findInItems(sent, received);
  if (isObject(sent) && isObject(received)) {
    if (isFields(sent) && isFields(received)) return findInFields(sent, received);
    if (kindOf(sent) === kindOf(received)) {
      if (ArrayBuffer.isView(sent) || kindOf(sent) === "bytes") return findInItems(itemsOf(sent), itemsOf(received));
      return findInEntries(entriesOf(sent), entriesOf(received));
    }
  }
  return {
    keys: [],
    kind: sent instanceof Map && isFields(received) ? "order" : "value",
    change: describeChange(sent, received),
  };
}

/** Formats choose between number and bigint by size, which changes no integer. */
function sameInteger(sent: unknown, received: unknown): boolean {
  if (typeof sent === "bigint") return Number.isInteger(received) && BigInt(received as number) === sent;
  return typeof received === "bigint" && Object.is(sent, Number(received));
}

function findInItems(sent: ArrayLike<unknown>, received: ArrayLike<unknown>): Found | undefined {
  if (sent.length !== received.length)
    return { keys: [], kind: "value", change: `${sent.length} items became ${received.length}` };
  for (let index = 0; index < sent.length; index++) {
    const difference = find(sent[index], received[index]);
    if (difference) return under(index, difference);
  }
  return undefined;
}

/** Nearly all objects come back with the same keys, and this way they need no pairs built. */
function findInFields(sent: Fields, received: Fields): Found | undefined {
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

function findInEntries(sent: Entries, received: Entries): Found | undefined {
  for (let index = 0; index < sent.length; index++) {
    const [key, value] = sent[index];
    if (index >= received.length || find(key, received[index][0])) {
      const moved = received.some(([other]) => !find(key, other));
      return moved
        ? { keys: [key], kind: "order", change: "the key moved" }
        : { keys: [key], kind: "missing", change: "the key did not come back" };
    }
    const difference = find(value, received[index][1]);
    if (difference) return under(key, difference);
  }
  return received.length > sent.length
    ? { keys: [received[sent.length][0]], kind: "value", change: "a key was added" }
    : undefined;
}

function under(key: unknown, difference: Found): Found {
  difference.keys.push(key);
  return difference;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function itemsOf(binary: object): ArrayLike<unknown> {
  return "length" in binary ? (binary as ArrayLike<unknown>) : (asBytes(binary) as Uint8Array);
}

function entriesOf(value: object): Entries {
  const kind = kindOf(value);
  if (kind === "map") return [...(value as Map<unknown, unknown>)];
  if (kind === "date") return [["time", Number(value)]];
  return kind === "regexp" ? [["source", String(value)]] : Object.entries(value);
}

function describeChange(sent: unknown, received: unknown): string {
  if (typeof sent === "string" && typeof received === "string") return "the text changed";
  // A rounded integer prints with zeros in place of its true last digits, and could look unchanged.
  const rounded = typeof sent === "bigint" && Number.isInteger(received);
  return `${describe(sent)} became ${describe(rounded ? BigInt(received as number) : received)}`;
}

function describe(value: unknown): string {
  if (typeof value === "string") return "a string";
  if (value instanceof HighPrecisionNumber)
    return value.digits.length > 40 ? `${value.digits.slice(0, 40)}…` : value.digits;
  if (isObject(value)) return typeName(value);
  return Object.is(value, -0) ? "-0" : String(value);
}
