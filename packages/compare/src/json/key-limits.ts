import {
  DEFAULT_MAX_KEY_COLLISIONS,
  DEFAULT_MAX_MAP_LENGTH,
  KeyCollisions,
  MAX_HASHED_LENGTH,
} from "@binjson/core/internal";
import { InputError } from "../base/input-error.ts";

/** The decoders' limits on keys, for JSON. Past them, any parser would take quadratic time to make the objects. */
export function checkKeys(text: string): void {
  if (text.length < DEFAULT_MAX_KEY_COLLISIONS * MAX_HASHED_LENGTH) return;
  /** For each open object, its keys so far. */
  const counts = [0];
  const collisions = new KeyCollisions(
    DEFAULT_MAX_KEY_COLLISIONS,
    () => new InputError(`more than ${DEFAULT_MAX_KEY_COLLISIONS} very long keys have the same length and start`),
  );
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
    } else if (end - start > MAX_HASHED_LENGTH) collisions.checkKey(keyOf(text.slice(start, end)));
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

/** A malformed one is left to the parser. */
function keyOf(literal: string): string {
  try {
    return JSON.parse(literal);
  } catch {
    return "";
  }
}
