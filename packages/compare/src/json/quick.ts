// `JSON.parse` is several times as fast as the token parser, and serves wherever the scan shows that it loses nothing.

import { readLatin1, setOwn } from "@binjson/core/internal";
import { isNumberText, numberOf } from "./numbers.ts";
import type { Scan } from "./scan.ts";
import { strictText } from "./utf8.ts";

/** Starts a string that stands in for a number. JSON can spell it only in this one way. */
const MARK = "\\u0000";

/** Gives `undefined` for a text that has a fault or a repeated key, or that needs the token parser for another reason. */
export function parseQuickly(text: string, keys: number): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  return keys < 2 || countKeys(value as object) === keys ? value : undefined;
}

function countKeys(container: object): number {
  let count = 0;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item: unknown = container[index];
      if (typeof item === "object" && item !== null) count += countKeys(item);
    }
    return count;
  }
  for (const key in container) {
    const item: unknown = container[key as keyof object];
    count += typeof item === "object" && item !== null ? 1 + countKeys(item) : 1;
  }
  return count;
}

/** As `parseQuickly`, with each odd number passed through `JSON.parse` as a string, and then read exactly. */
export function parseWithOddNumbers(bytes: Uint8Array, start: number, { end, keys, oddNumbers = [] }: Scan): unknown {
  const numbers: unknown[] = [];
  let [text, copied] = ["", start];
  for (let index = 0; index <= oddNumbers.length; index += 2) {
    const before = strictText(bytes.subarray(copied, oddNumbers[index] ?? end));
    if (before === undefined || before.includes(MARK)) return undefined;
    text += before;
    if (index === oddNumbers.length) break;
    copied = oddNumbers[index + 1];
    const digits = readLatin1(bytes, oddNumbers[index], copied);
    if (!isNumberText(digits)) return undefined;
    text += `"${MARK}${numbers.push(numberOf(digits, true)) - 1}"`;
  }
  const value = parseQuickly(text, keys);
  // A number in place of a key is a fault, and is not found here.
  return value !== undefined && putBack(value as Record<string, unknown>, numbers) === numbers.length
    ? value
    : undefined;
}

/** Gives how many numbers it put in their places. */
function putBack(container: Record<string, unknown>, numbers: unknown[]): number {
  let count = 0;
  for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
    const item = container[key];
    if (typeof item === "object" && item !== null) count += putBack(item as Record<string, unknown>, numbers);
    else if (typeof item === "string" && item.charCodeAt(0) === 0) {
      setOwn(container, key as string, numbers[Number(item.slice(1))]);
      count++;
    }
  }
  return count;
}
