import { type Input, type Output, Refusal } from "@binjson/core/internal";
import type { Dialect } from "../dialect.ts";
import { type StringReader, writeString } from "./strings.ts";

/** The flags of 1.3, at the index of the byte that spells them. */
const FLAGS = ["", "i", "g", "gi", "m", "im", "gm", "gim"];

export function writePattern(output: Output, dialect: Dialect, { source, flags }: RegExp): void {
  writeString(output, dialect, source);
  if (dialect.isClassic) writeString(output, dialect, flags);
  else if (FLAGS.includes(flags)) output.writeU8(FLAGS.indexOf(flags));
  else throw new Refusal("unsupported", `a RegExp with the flags "${flags}"`, "LEON 1.3 holds only g, i and m");
}

export function readPattern({
  input,
  dialect,
  strings,
}: {
  input: Input;
  dialect: Dialect;
  strings: StringReader;
}): RegExp {
  const source = strings.readText();
  const flags = dialect.isClassic ? strings.readText() : readFlagBits(input);
  try {
    return new RegExp(source, flags);
  } catch {
    throw input.error("invalid", "a regular expression is malformed");
  }
}

export function readFlagBits(input: Input): string {
  const bits = input.readU8();
  if (bits < FLAGS.length) return FLAGS[bits];
  throw input.unexpected(bits, "the flags of a regular expression");
}
