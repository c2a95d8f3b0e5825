import { DecodeError, type WireItem } from "@binjson/core";
import { readLatin1 } from "@binjson/core/internal";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { commentEnd, stringEnd } from "./chars.ts";

const WORD = /[^\s"[\]{}:,/]*/y;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";

type Expected = "a value" | "a key" | '":"' | '","';

/** Lists the items of UTF-8 JSON as `codec.inspect` does for a binary format. Commas and colons are not items. */
export function* inspectJson(bytes: Uint8Array): Generator<WireItem, void, undefined> {
  // With one character for each byte, a place in the text is an offset.
  const text = readLatin1(bytes, 0, bytes.length);
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  const closers: string[] = [];
  let expected: Expected = "a value";
  let mayClose = false;

  for (let offset = skipSpace(text, 0), end = 0; offset < text.length; offset = skipSpace(text, end)) {
    const char = text[offset];
    end = tokenEnd(bytes, text, offset);
    if (end < 0) throw fault("truncated", `the ${char === '"' ? "string" : "comment"} never ends`, offset);
    const place = { offset, size: end - offset, depth: closers.length, isKey: false };
    const content = "/[]{}:,".includes(char) ? undefined : contentOf(() => utf8.decode(bytes.subarray(offset, end)));
    if (char === "/" && end > offset + 1) yield { ...place, kind: "padding", type: "comment" };
    else if (expected === '":"' && char === ":") [expected, mayClose] = ["a value", false];
    else if (char === "," && (expected === '","' || closers.length === 0)) {
      [expected, mayClose] = [closers.at(-1) === "}" ? "a key" : "a value", true];
    } else if (mayClose && char === closers.at(-1)) {
      closers.pop();
      yield { ...place, depth: closers.length, kind: "end", type: char };
      expected = closers.length > 0 ? '","' : "a value";
    } else if (expected === "a value" && (char === "[" || char === "{")) {
      yield { ...place, ...(char === "[" ? { kind: "array", type: "array" } : { kind: "map", type: "object" }) };
      closers.push(char === "[" ? "]" : "}");
      [expected, mayClose] = [char === "[" ? "a value" : "a key", true];
    } else if (expected === "a key" && content?.kind === "string") {
      yield { ...place, ...content, isKey: true };
      [expected, mayClose] = ['":"', false];
    } else if (expected === "a value" && content) {
      yield { ...place, ...content };
      [expected, mayClose] = [closers.length > 0 ? '","' : "a value", true];
    } else {
      const cause = char === '"' && !content ? "the string is malformed, or needs --encoding" : `expected ${expected}`;
      throw fault(end === text.length ? "truncated" : "invalid", cause, offset);
    }
  }
  if (closers.length > 0) throw fault("truncated", "the input ends before the value does", text.length);
}

function skipSpace(text: string, start: number): number {
  let at = start;
  while (at < text.length) {
    if (" \n\r\t\x1e\x1a".includes(text[at])) at++;
    else if (text.startsWith(BYTE_ORDER_MARK, at)) at += BYTE_ORDER_MARK.length;
    else break;
  }
  return at;
}

function tokenEnd(bytes: Uint8Array, text: string, start: number): number {
  if (text[start] === '"') return stringEnd(bytes, start);
  if (text[start] === "/") {
    const end = commentEnd(bytes, start);
    return end < 0 && text[start + 1] === "/" ? text.length : end;
  }
  WORD.lastIndex = start;
  WORD.test(text);
  return Math.max(WORD.lastIndex, start + 1);
}

function contentOf(readToken: () => string): Pick<WireItem, "kind" | "type" | "value"> | undefined {
  try {
    const token = readToken();
    const value: unknown = JSON.parse(token);
    // A number is shown with the digits that it has in the file.
    if (typeof value === "number") return { kind: "scalar", type: "number", value: new HighPrecisionNumber(token) };
    if (typeof value === "string") return { kind: "string", type: "string", value };
    return { kind: "scalar", type: value === null ? "null" : "boolean", value };
  } catch {
    return undefined;
  }
}

function fault(code: "truncated" | "invalid", cause: string, offset: number): DecodeError {
  return new DecodeError(code, `json: ${cause} at byte ${offset}`, offset, { reason: cause });
}
