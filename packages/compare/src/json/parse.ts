import { setOwn } from "@binjson/core/internal";
import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../input/input-error.ts";

/** A number that `JSON.parse` could round or overflow. Text in a string may match too, which only costs time. */
const LARGE_NUMBER = /(?:^|[\s:,[])-?(?:\d{16}|[\d.]+[eE]\+?\d{3})/;

/** The token parser recurses, and this much fits the call stack. */
const MAX_NESTING = 2000;

const CAUSES: Record<string, string> = {
  InvalidSymbol: "unexpected text",
  InvalidNumberFormat: "malformed number",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "unexpected text after the value",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "the string never ends",
  UnexpectedEndOfNumber: "the number ends too early",
  InvalidUnicode: "malformed \\u escape in the string",
  InvalidEscapeCharacter: "unknown escape in the string",
  InvalidCharacter: "control character in the string",
};

/** Reads JSON exactly: an integer past 2^53 becomes a bigint. Throws an `InputError` with line and column. */
export function parseJson(text: string): unknown {
  if (LARGE_NUMBER.test(text)) return parseByTokens(text);
  try {
    return JSON.parse(text);
  } catch {
    // The engine's message does not reliably say where the fault is.
    return parseByTokens(text);
  }
}

function parseByTokens(text: string): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = "";

  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else setOwn(parent, key, value);
  };
  const enter = (container: (typeof open)[number], line: number, column: number): void => {
    if (open.length > MAX_NESTING) throw fault(`nested deeper than ${MAX_NESTING} levels`, line, column);
    add(container);
    open.push(container);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => enter({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => enter([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name) => {
        key = name;
      },
      onLiteralValue: (value, offset, length, line, column) => {
        const exact = typeof value === "number" ? exactNumber(text.slice(offset, offset + length), value) : value;
        if (exact === Infinity || exact === -Infinity) {
          throw fault("the number is too large for a 64-bit float", line, column);
        }
        add(exact);
      },
      onError: (code, _offset, _length, line, column) => {
        throw fault(`not valid JSON: ${CAUSES[printParseErrorCode(code)] ?? "unexpected text"}`, line, column);
      },
    },
    { disallowComments: true },
  );
  return root[0];
}

function exactNumber(digits: string, nearest: number): number | bigint {
  return Number.isSafeInteger(nearest) || /[.eE]/.test(digits) ? nearest : BigInt(digits);
}

function fault(cause: string, lineIndex: number, columnIndex: number): InputError {
  return new InputError(cause, { line: lineIndex + 1, column: columnIndex + 1 });
}
