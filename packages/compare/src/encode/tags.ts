// JSON that loses nothing: what JSON lacks is written as an object with one of these keys and no other.

import { Float } from "@binjson/core";

const TAGS = [
  "$utf8",
  "$base64",
  "$text",
  "$map",
  "$ext",
  "$time",
  "$float32",
  "$float64",
  "$decimal",
  "$undefined",
  "$regexp",
  "$tag",
  "$simple",
  "$object",
] as const;

export type Tag = (typeof TAGS)[number];

/** The tag that an object with these keys has, or seems to have. */
export function tagIn(keys: readonly unknown[]): Tag | undefined {
  return keys.length === 1 && TAGS.includes(keys[0] as Tag) ? (keys[0] as Tag) : undefined;
}

/** A float whose tag gave it a width, which no target may change. */
export class SizedFloat extends Float {}
