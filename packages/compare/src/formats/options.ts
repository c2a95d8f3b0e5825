import { UsageError } from "../base/usage-error.ts";

export type Direction = "decode" | "encode";
/** An option takes a count, or one of some values. Those that take code or objects cannot be typed on a command line. */
export type Takes = Record<string, "count" | readonly (string | boolean)[]>;

export const SWITCH = [true, false];

const COMMON: Record<Direction, Takes> = {
  decode: {
    int64: ["auto", "bigint", "number", "string"],
    invalidUtf8: ["error", "replace", "bytes"],
    compile: SWITCH,
    maxDepth: "count",
    maxBufferSize: "count",
    maxEmptyItems: "count",
    maxStrLength: "count",
    maxBinLength: "count",
    maxArrayLength: "count",
    maxMapLength: "count",
    maxKeyCollisions: "count",
  },
  encode: { compile: SWITCH, maxDepth: "count" },
};

/** A codec's own options, and those that all have. */
export function withCommon(decode?: Takes, encode?: Takes): Record<Direction, Takes> {
  return { decode: { ...decode, ...COMMON.decode }, encode: { ...encode, ...COMMON.encode } };
}

export function parseOptionValue(text: string, takes: Takes[string], subject: string): unknown {
  if (takes === "count" && /^(?:\d+|Infinity)$/.test(text)) return Number(text);
  const value = takes === "count" ? undefined : takes.find((choice) => String(choice) === text);
  if (value !== undefined) return value;
  const right = takes === "count" ? "give a whole number, 0 or more" : `choose from ${takes.join(", ")}`;
  throw new UsageError(`${subject} cannot be ${JSON.stringify(text)}; ${right}`);
}
