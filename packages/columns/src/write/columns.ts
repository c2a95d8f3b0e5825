import { DEFAULT_MAX_EMPTY_ITEMS, type Output, writeUtf8, writeVarint } from "@binjson/core/internal";
import { numbersOf } from "../numbers.ts";
import { MAX_PREFIX } from "../tags.ts";
import { arrange } from "./arrange.ts";
import type { Draft } from "./draft.ts";
import { writeOther } from "./items.ts";
import { writeIntegers, writeNumbers, writeVarints } from "./sequences.ts";

/** Below this share of a column's text, prefixes save less than a compressor would without them. */
const MIN_PREFIX_SHARE = 0.2;

/** Spends `excess` more bytes than it needs, so that the block claims no more than a decoder allows by default. */
export function writeColumns(output: Output, draft: Draft, excess = 0): void {
  const { columns, keys, fieldColumns, headers, members } = arrange(draft);
  const texts: string[] = [];
  const bodyStart = output.offset;
  let owed = excess;
  const write = (values: number[], mayDiffer: boolean, mayPad = false): void => {
    if (values.length === 0) return;
    const start = output.offset;
    writeIntegers(output, numbersOf(values), mayDiffer);
    if (owed <= 0 || !mayPad) return;
    owed += output.offset;
    output.offset = start;
    writeVarints(output, numbersOf(values));
    owed -= output.offset;
  };
  for (const count of [draft.count, columns.length, keys.kinds.length, headers.length, ...headers])
    writeVarint(output, count);
  write(
    columns.map(({ kinds }) => kinds.length),
    false,
  );
  write(fieldColumns, true);
  write(members, true, true);
  for (const { kinds, lengths, numbers, repeats, strings, items } of [keys, ...columns]) {
    write(kinds, false, true);
    write(lengths, false);
    if (numbers.length > 0) writeNumbers(output, numbersOf(numbers));
    write(repeats, false);
    write(cutPrefixes(strings), false);
    if (strings.length > 0) texts.push(`${strings.join("\0")}\0`);
    for (const item of items) writeOther(output, item);
  }
  for (const text of texts) writeUtf8(output, text);
  const claimed = draft.kinds.offset + members.length - (output.offset - bodyStart);
  if (claimed <= DEFAULT_MAX_EMPTY_ITEMS) return;
  output.offset = bodyStart;
  writeColumns(output, draft, excess + claimed - DEFAULT_MAX_EMPTY_ITEMS);
}

/** Cuts from each string the ASCII characters that it shares with the one before it, and gives how many they were. */
function cutPrefixes(strings: string[]): number[] {
  let gain = 0;
  for (let index = 1, stride = 1 + (strings.length >> 5); index < strings.length; index += stride) {
    gain += sharedBy(strings[index - 1], strings[index]) - strings[index].length * MIN_PREFIX_SHARE - 2;
  }
  const prefixes = strings.map(() => 0);
  for (let index = strings.length - 1; gain > 0 && index > 0; index--) {
    prefixes[index] = sharedBy(strings[index - 1], strings[index]);
    strings[index] = strings[index].slice(prefixes[index]);
  }
  return prefixes;
}

function sharedBy(last: string, text: string): number {
  // Once `text.charCodeAt` has met five kinds of string, V8 looks it up anew for each character.
  const { charCodeAt } = String.prototype;
  const most = Math.min(text.length, last.length, MAX_PREFIX);
  for (let size = 0; size < most; size++) {
    const code = charCodeAt.call(text, size);
    if (code >= 0x80 || code !== charCodeAt.call(last, size)) return size;
  }
  return most;
}
