import { checkKeys } from "./key-limits.ts";
import { parseByTokens } from "./tokens.ts";

/** A number that `JSON.parse` could round or overflow. Text in a string may match too, which only costs time. */
const LARGE_NUMBER = /(?:^|[\s:,[])-?(?:\d{16}|[\d.]+[eE]\+?\d{3})/;

/** Reads JSON exactly: an integer past 2^53 becomes a bigint. Throws an `InputError` with line and column. */
export function parseJson(text: string): unknown {
  if (LARGE_NUMBER.test(text)) return parseByTokens(text);
  checkKeys(text);
  try {
    return JSON.parse(text);
  } catch {
    // The engine's message does not reliably say where the fault is.
    return parseByTokens(text);
  }
}
