import type { Position } from "./input-error.ts";

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

/** The place after this part of a UTF-8 text, given that of its start. */
export function advance({ line, column }: Position, part: Uint8Array): Position {
  const lineEnd =
    part.includes(LINE_FEED) || part.indexOf(CARRIAGE_RETURN) === part.length - 1 ? LINE_FEED : CARRIAGE_RETURN;
  let [breaks, lineStart] = [0, 0];
  for (let at = part.indexOf(lineEnd); at >= 0; at = part.indexOf(lineEnd, lineStart)) {
    breaks++;
    lineStart = at + 1;
  }
  return { line: line + breaks, column: (breaks > 0 ? 1 : column) + lengthOfText(part.subarray(lineStart)) };
}

/** In the units of a JavaScript string. */
export function lengthOfText(utf8: Uint8Array): number {
  let length = 0;
  for (let at = 0; at < utf8.length; at++) if ((utf8[at] & 0xc0) !== 0x80) length += utf8[at] >= 0xf0 ? 2 : 1;
  return length;
}

/** Turns a place within a part of a text into its place in the whole. */
export function within(start: Position, { line = 1, column = 1 }: Partial<Position>): Position {
  return { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
}
