import { DEFAULT_MAX_EMPTY_ITEMS, type Output, writeUtf8, writeVarint } from "@binjson/core/internal";
import { Coding, MAX_PREFIX } from "../tags.ts";
import { type Arrangement, arrange } from "./arrange.ts";
import type { Draft } from "./draft.ts";
import { writeOther } from "./items.ts";
import { repeatsIn, writeIntegers, writeNumbers, writeVarints } from "./sequences.ts";

/** Below this share of a column's text, prefixes save less than a compressor would without them. */
const MIN_PREFIX_SHARE = 0.2;

export function writeColumns(output: Output, draft: Draft): void {
  const arrangement = arrange(draft);
  const start = output.offset;
  writeBody(output, arrangement, draft.count, 0);
  const excess = draft.kinds.offset + arrangement.members.length - (output.offset - start) - DEFAULT_MAX_EMPTY_ITEMS;
  if (excess <= 0) return;
  output.offset = start;
  writeBody(output, arrangement, draft.count, excess);
}

/** Spends `excess` more bytes than it needs, so that the block claims no more than a decoder allows by default. */
function writeBody(output: Output, arrangement: Arrangement, count: number, excess: number): void {
  const { columns, keys, fieldColumns, headers, members } = arrangement;
  const texts: string[] = [];
  let owed = excess;
  const writeCounted = (values: number[], outer = Coding.Deltas): void => {
    const start = output.offset;
    writeIntegers(output, values, outer);
    if (owed <= 0 || values.length === 0) return;
    owed += output.offset;
    output.offset = start;
    writeVarints(output, values);
    owed -= output.offset;
  };
  for (const number of [count, columns.length, keys.kinds.length, headers.length, ...headers])
    writeVarint(output, number);
  writeIntegers(
    output,
    columns.map(({ kinds }) => kinds.length),
  );
  writeIntegers(output, fieldColumns);
  writeCounted(members, Coding.Repeats);
  for (const { kinds, lengths, numbers, strings, items } of [keys, ...columns]) {
    writeCounted(kinds);
    writeIntegers(output, lengths, Coding.Deltas);
    writeNumbers(output, numbers);
    const [places, distinct] = repeatsIn(strings);
    writeIntegers(output, places, Coding.Deltas);
    texts.push(withoutPrefixes(output, distinct));
    for (const item of items) writeOther(output, item);
  }
  for (const text of texts) writeUtf8(output, text);
}

/** Writes how many ASCII characters each string shares with the one before it, and gives the text that is left. */
function withoutPrefixes(output: Output, strings: string[]): string {
  if (strings.length === 0) return "";
  let [last, shared, total] = ["", 0, 0];
  const prefixes = strings.map((text) => {
    let size = 0;
    const most = Math.min(text.length, last.length, MAX_PREFIX);
    while (size < most && text.charCodeAt(size) === last.charCodeAt(size) && text.charCodeAt(size) < 0x80) size++;
    last = text;
    shared += size;
    total += text.length;
    return size;
  });
  if (shared < total * MIN_PREFIX_SHARE + 2 * strings.length) prefixes.fill(0);
  writeIntegers(output, prefixes, Coding.Deltas);
  return `${strings.map((text, index) => text.slice(prefixes[index])).join("\0")}\0`;
}
