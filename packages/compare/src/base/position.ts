import type { Position } from "./input-error.ts";

/** The place of `text[end]`, given that of `text[start]`. */
export function advance({ line, column }: Position, text: string, start: number, end: number): Position {
  const part = text.slice(start, end);
  const lineEnd = part.includes("\n") || part.indexOf("\r") === part.length - 1 ? "\n" : "\r";
  let [breaks, lastBreak] = [0, -1];
  for (let at = part.indexOf(lineEnd); at >= 0; at = part.indexOf(lineEnd, at + 1)) {
    breaks++;
    lastBreak = at;
  }
  return { line: line + breaks, column: breaks > 0 ? part.length - lastBreak : column + part.length };
}

/** Turns a place within a part of a text into its place in the whole. */
export function within(start: Position, { line = 1, column = 1 }: Partial<Position>): Position {
  return { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
}
