import { DEFAULT_MAX_MAP_LENGTH, MAX_HASHED_LENGTH } from "@binjson/core/internal";
import { InputError } from "../base/input-error.ts";

/** As many as the decoders allow by default. */
const MAX_LONG_KEYS = 257;

/** The decoders' limits on keys, for JSON. Past them, any parser would take quadratic time to make the objects. */
export function checkKeys(text: string): void {
  if (text.length < MAX_LONG_KEYS * MAX_HASHED_LENGTH) return;
  /** For each open object, its keys so far. */
  const counts = [0];
  const longKeys = new Map<number, Set<string>>();
  const marks = /[{}:"]/g;
  let [start, end] = [0, 0];
  while (marks.test(text)) {
    const mark = text[marks.lastIndex - 1];
    if (mark === "{") counts.push(0);
    else if (mark === "}") counts.pop();
    else if (mark === '"') {
      start = marks.lastIndex - 1;
      end = marks.lastIndex = endOfString(text, start);
    } else if (++counts[counts.length - 1] > DEFAULT_MAX_MAP_LENGTH) {
      throw new InputError(`an object has more than ${DEFAULT_MAX_MAP_LENGTH} keys; split it`);
    } else if (end - start > MAX_HASHED_LENGTH) {
      const key = text.slice(start, end);
      const length = lengthOf(key);
      const alike = (longKeys.get(length) ?? new Set<string>()).add(key);
      longKeys.set(length, alike);
      if (alike.size > MAX_LONG_KEYS)
        throw new InputError(`more than ${MAX_LONG_KEYS} keys have ${length} characters each`);
    }
  }
}

/** Just past the closing quote, or the end of the text. */
function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let before = quote;
    while (text[before - 1] === "\\") before--;
    if ((quote - before) % 2 === 0) return quote + 1;
  }
  return text.length;
}

/** Of the string that a literal spells. */
function lengthOf(literal: string): number {
  return literal.replace(/\\(u.{4}|.)/g, " ").length - 2;
}
