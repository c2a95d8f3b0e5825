import { Float } from "@binjson/core";
import { formatPath, isArrayIndex, objectFrom } from "@binjson/core/internal";
import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../base/input-error.ts";
import { keepEntries } from "./entries.ts";
import { checkKeys } from "./key-limits.ts";
import { floatHolds, isIntegerText, LongDecimal, numberOf } from "./numbers.ts";
import { MAX_NESTING } from "./scan.ts";

export interface Exactness {
  /** Keeps what plain values cannot: `1.0` as a `Float`, a long decimal as a `LongDecimal`, key order as `Entries`. */
  exact?: boolean;
  /** Reads `NaN`, `Infinity` and `-Infinity`, as Python and XGBoost write them. */
  nonFinite?: boolean;
}

export interface TokenOptions extends Exactness {
  /** Gives a `LongDecimal` even without `exact`. */
  keepsDecimals?: boolean;
  /** Hears of a key that its object already has. `offset` counts characters. */
  onRepeatedKey?(path: string, offset: number): void;
}

/** An array has only values. */
interface OpenContainer {
  values: unknown[];
  places?: Map<string, number>;
  key: string | number;
  /** Where the next value goes. */
  place: number;
}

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
  UnexpectedEndOfComment: "the comment never ends",
  UnexpectedEndOfString: "the string never ends",
  UnexpectedEndOfNumber: "the number ends too early",
  InvalidUnicode: "malformed \\u escape in the string",
  InvalidEscapeCharacter: "unknown escape in the string",
  InvalidCharacter: "control character in the string",
};

const NON_FINITE = /^(?:NaN|Infinity|-I)/;

/** The careful way to read one value: slower than `JSON.parse`, but exact, at ease with comments, and clear on faults. */
export function parseByTokens(
  text: string,
  { exact, nonFinite, onRepeatedKey, keepsDecimals }: TokenOptions = {},
): unknown {
  checkKeys(text);
  const open: OpenContainer[] = [];
  let parent: OpenContainer = { values: [], key: 0, place: 0 };

  const path = (): string => formatPath([...open, parent].slice(1).map(({ key }) => key));
  const add = (value: unknown): void => {
    parent.values[parent.place] = value;
    if (!parent.places) parent.key = ++parent.place;
  };
  const enter = (places: OpenContainer["places"], line: number, column: number): void => {
    if (open.length >= MAX_NESTING) throw fault(`nested deeper than ${MAX_NESTING} levels`, line, column);
    open.push(parent);
    parent = { values: [], places, key: 0, place: 0 };
  };
  const leave = (): void => {
    const { values, places } = parent;
    parent = open.pop() as OpenContainer;
    const keys = places && [...places.keys()];
    add(keys ? (exact && keepEntries(keys, values)) || objectOf(keys, values) : values);
  };

  visit(
    nonFinite ? withZerosForWords(text) : text,
    {
      onObjectBegin: (_offset, _length, line, column) => enter(new Map(), line, column),
      onArrayBegin: (_offset, _length, line, column) => enter(undefined, line, column),
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (name, offset) => {
        const earlier = parent.places?.get(name);
        parent.key = name;
        parent.place = earlier ?? parent.values.length;
        if (earlier === undefined) parent.places?.set(name, parent.place);
        else onRepeatedKey?.(path(), offset);
      },
      onLiteralValue: (value, offset, length, line, column) => {
        if (typeof value !== "number") return add(value);
        const digits = text.slice(offset, offset + length);
        if (/^(?:NaN|-?Infinity)$/.test(digits)) return add(new Float(Number(digits)));
        const held = numberOf(digits, exact);
        if (held === Infinity || held === -Infinity) {
          throw fault("the number is too large for a 64-bit float", line, column);
        }
        add(keepsDecimals && !isIntegerText(digits) && !floatHolds(digits, value) ? new LongDecimal(digits) : held);
      },
      onError: (code, offset, length, line, column) => {
        const cause = CAUSES[printParseErrorCode(code)] ?? "unexpected text";
        const token = text.slice(offset, offset + length + 1);
        const advice = NON_FINITE.test(token) ? ", or give convert --decode-option nonFinite=literal" : "";
        throw fault(`not valid JSON: ${mistakeIn(token) ?? cause}`, line, column, advice);
      },
    },
    { allowTrailingComma: true },
  );
  return parent.values[0];
}

/** The parser knows no such words, so it gets a number of the same length. */
function withZerosForWords(text: string): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w.+-])(NaN|-?Infinity)(?![\w.])/g, (token, word) =>
    word ? "0.".padEnd(token.length, "0") : token,
  );
}

/** As from `JSON.parse`, the object is not in hash-table form, which would slow the encoders that are timed on it. */
function objectOf(keys: string[], values: unknown[]): unknown {
  return keys.some(isArrayIndex)
    ? objectFrom(keys, values)
    : Object.fromEntries(keys.map((key, at) => [key, values[at]]));
}

/** Names what other languages and word processors put where JSON has something else. */
function mistakeIn(token: string): string | undefined {
  if (NON_FINITE.test(token)) return "it has no NaN or Infinity; write null or a string";
  if (/^['‘’“”]/.test(token)) return 'a string needs straight double quotes (")';
  if (token.startsWith("```")) return "remove the Markdown code fence";
  return token.startsWith("\u00a0") ? "a no-break space stands outside a string" : undefined;
}

function fault(cause: string, lineIndex: number, columnIndex: number, flagAdvice = ""): InputError {
  return new InputError(cause + flagAdvice, { line: lineIndex + 1, column: columnIndex + 1 }, cause);
}
