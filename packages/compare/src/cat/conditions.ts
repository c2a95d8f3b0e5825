import { InputError } from "../base/input-error.ts";
import { UsageError } from "../base/usage-error.ts";
import { parseByTokens } from "../json/tokens.ts";
import { areEqual, asPrinted, orderOf } from "./order.ts";
import { itemsOf, MISSING, type Path, parsePath, valueAt } from "./paths.ts";

/** One `--where`. */
export interface Condition {
  path: Path;
  holdsFor(value: unknown): boolean;
}

/** `text` is the operand as it was typed, without the quotes of a JSON string. */
type Test = (found: unknown, operand: unknown, text: string) => boolean;

const TESTS: Record<string, Test> = {
  "=": areEqual,
  "==": areEqual,
  "!=": (found, operand) => !areEqual(found, operand),
  "<": (found, operand) => orderOf(found, operand) < 0,
  "<=": (found, operand) => orderOf(found, operand) <= 0,
  ">": (found, operand) => orderOf(found, operand) > 0,
  ">=": (found, operand) => orderOf(found, operand) >= 0,
  "~": contains,
};

/** @throws {UsageError} for text that is no condition */
export function parseCondition(condition: string): Condition {
  const [, pathText, operator, typed] = /^(.*?)([!=<>]=|[=<>~])(.*)$/s.exec(condition) ?? [];
  if (!pathText?.trim()) {
    const example = "a path, one of = != < <= > >= ~, and a value, as in status=500";
    throw new UsageError(`--where takes ${example}, and not ${JSON.stringify(condition)}`);
  }
  const path = parsePath(pathText.trim());
  // Spaces stand around the operator in `a = b`, and belong to the text in `a~ b`.
  const operand = operandOf(pathText.endsWith(" ") ? typed.trimStart() : typed);
  const text = typeof operand === "string" ? operand : typed.trim();
  const test = TESTS[operator];
  const ifMissing = operator === "!=";
  return {
    path,
    holdsFor(value) {
      const found = valueAt(value, path);
      return found === MISSING ? ifMissing : test(found, operand, text);
    },
  };
}

/** JSON if it parses, with every digit kept, and else text. */
function operandOf(text: string): unknown {
  try {
    // The careful parser also takes comments, which here are text.
    JSON.parse(text);
    return asPrinted(parseByTokens(text, { exact: true }));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof InputError) return text;
    throw error;
  }
}

/** Text contains text, and an array its items. */
function contains(found: unknown, operand: unknown, text: string): boolean {
  const items = itemsOf(found);
  if (items) return Array.from(items).some((item) => areEqual(item, operand));
  const printed = asPrinted(found);
  return typeof printed === "string" && printed.includes(text);
}
