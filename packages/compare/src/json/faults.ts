// Finds out what is wrong with a value, and how much of the text goes with it.

import { InputError } from "../base/input-error.ts";
import { Char, indentEnd, isCloser, isIndent, isLineBreak, isOpener, lineEnd } from "./chars.ts";
import { type Exactness, parseByTokens } from "./tokens.ts";
import { mendedText } from "./utf8.ts";

/** A fault in one line of several, which a reader could have gone on past. */
export class BadLine extends InputError {}

/** A line that was cut short takes at most the next one for a value, and the parser stumbles on the third. */
const TELLING_LINES = 8;
const MAX_HEAD_SIZE = 4 * 2 ** 20;

export function faultIn(text: string, exactness: Exactness): InputError | undefined {
  try {
    parseByTokens(text, exactness);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** In JSON Lines, a line that was cut short is at fault, though the parser stumbles only on a later one. */
export function brokenLineIn(source: string, followsValue: boolean, exactness: Exactness): InputError | undefined {
  const [, first, second] = /^([^\r\n]{2,})[\r\n]+([^\r\n]+)/.exec(source) ?? [];
  if (second === undefined || /^\s/.test(second) || first.trim().length < 2) return undefined;
  return (followsValue || second[0] === first[0]) && !faultIn(second, exactness)
    ? faultIn(first, exactness)
    : undefined;
}

/** A value that seems endless may only have a fault near its start. If its first lines have one, this gives their end. */
export function endOfFaultyHead(bytes: Uint8Array, start: number, exactness: Exactness): number | undefined {
  const head = bytes.subarray(start, start + MAX_HEAD_SIZE);
  let end = 0;
  for (let lines = 0; lines < TELLING_LINES && head.includes(Char.LineFeed, end); lines++) {
    end = head.indexOf(Char.LineFeed, end) + 1;
  }
  if (end === 0) return undefined;
  // The added line ends a comment that is open, and takes the blame for all that is only missing.
  const text = `${mendedText(head.subarray(0, end))}*/`;
  const fault = faultIn(text, exactness);
  return fault && (fault.line as number) < text.split(/\r\n?|\n/).length ? start + end : undefined;
}

/** Whether the line from `start` on ends with an opening bracket, as the first of an indented value does. */
export function opensBlock(bytes: Uint8Array, start: number): boolean {
  let end = lineEnd(bytes, start);
  while (end > start && isIndent(bytes[end - 1])) end--;
  return end > start && isOpener(bytes[end - 1]);
}

export function isIndentedAfter(bytes: Uint8Array, lineBreak: number): boolean {
  let at = lineBreak;
  while (isLineBreak(bytes[at])) at++;
  return isIndent(bytes[at]);
}

/** Steps over a bad line as it comes. With an indent, the lines that are indented further go too, and their closing one. */
export class Dropper {
  readonly #indent: number | undefined;
  #isAtLineStart = false;

  isDone = false;

  constructor(indent?: number) {
    this.#indent = indent;
  }

  /** Gives the place that it has come to. */
  dropFrom(bytes: Uint8Array, start: number): number {
    let at = start;
    for (;;) {
      if (this.#isAtLineStart) {
        const first = indentEnd(bytes, at);
        if (first === bytes.length) return at;
        if (first - at <= (this.#indent as number) && !isLineBreak(bytes[first])) {
          if (!isCloser(bytes[first]) || first - at !== this.#indent) break;
          // The next value may start on the same line.
          at = first + 1;
          break;
        }
      }
      const end = lineEnd(bytes, at);
      this.#isAtLineStart = end >= 0;
      if (end < 0) return bytes.length;
      at = end + 1;
      if (this.#indent === undefined) break;
    }
    this.isDone = true;
    return at;
  }
}
