// A program that both imports and requires a package holds two copies of it, and of core.
import { createRequire } from "node:module";
import { DecodeError, EncodeError } from "@binjson/core";
import * as msgpack from "@binjson/msgpack";
import * as ubjson from "@binjson/ubjson";
import { describe, expect, it } from "vitest";
import { caught } from "../kit/errors.ts";
import { formats } from "./formats.ts";
import { hex } from "./helpers.ts";

const require = createRequire(import.meta.url);

describe.each(formats)("$name", ({ module, packageName }) => {
  it("throws errors that the other copy's classes recognize", () => {
    const required = require(packageName);
    const kinds = (error, copy) => [error instanceof copy.DecodeError, error instanceof copy.EncodeError];
    expect(required.DecodeError).not.toBe(module.DecodeError);
    for (const [thrower, catcher] of [
      [module, required],
      [required, module],
    ]) {
      const errors = [caught(() => thrower.decode(new Uint8Array(0))), caught(() => thrower.encode(new Set()))];
      expect(errors.flatMap((error) => kinds(error, catcher))).toEqual([true, false, false, true]);
    }
  });
});

it("takes nothing else for one of the errors", () => {
  const namesake = Object.assign(new Error(), { name: "DecodeError", code: "invalid", offset: 0 });
  for (const value of [namesake, null, undefined, "DecodeError"]) expect(value instanceof DecodeError).toBe(false);
});

it("keeps a subclass apart from its parent", () => {
  class Subclass extends EncodeError {}
  const [parent, child] = [new EncodeError("range", ""), new Subclass("range", "")];
  expect([parent instanceof Subclass, child instanceof Subclass, child instanceof EncodeError]).toEqual([
    false,
    true,
    true,
  ]);
});

it("writes the other copy's wire values as what they are", () => {
  const { ExtData, Timestamp } = require("@binjson/msgpack");
  const { HighPrecisionNumber } = require("@binjson/ubjson");
  expect(hex(msgpack.encode([new ExtData(5, Uint8Array.of(9)), new Timestamp(1)]))).toBe("92d40509d6ff00000001");
  expect(hex(ubjson.encode(new HighPrecisionNumber("1.5")))).toBe(
    hex(ubjson.encode(new ubjson.HighPrecisionNumber("1.5"))),
  );
});
