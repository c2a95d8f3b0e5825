import { parseJson } from "../json/parse.ts";
import { InputError } from "./input-error.ts";

/** The values of a JSON document or of JSON Lines. The content tells which: only the latter ends a value on each line. */
export function* messagesIn(text: string): Generator<unknown, void, undefined> {
  const content = text.trim();
  if (content === "") throw new InputError("the input is empty");
  const firstBreak = content.indexOf("\n");
  if (firstBreak < 0 || !isJson(content.slice(0, firstBreak))) {
    yield parseJson(text);
    return;
  }
  for (const [index, line] of text.split("\n").entries()) {
    if (line.trim() !== "") yield parseLine(line, index + 1);
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function parseLine(text: string, line: number): unknown {
  try {
    return parseJson(text.trimEnd());
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { line, column: error.column ?? 1 }) : error;
  }
}
