/// <reference types="node" />
import { type Any, hookOption } from "@binjson/core/internal";
import { signedType } from "../dialects/adapting.ts";
import { DEFINITION_TYPE, UNDEFINED_TYPE } from "../records/ids.ts";

/** A class that travels as bytes, with `pack` and `unpack`, or as another value, with `write` and `read`. */
export interface Extension<Instance = Any, Stored = Any> {
  // biome-ignore lint/complexity/noBannedTypes: the original's type
  Class?: (abstract new (...parameters: never[]) => Instance) | Function;
  /** From 1 to 100. With `write` alone it may be left out, and then nothing marks the value. */
  type?: number;
  pack?(instance: Instance): Uint8Array;
  unpack?(bytes: Buffer): unknown;
  write?(instance: Instance): unknown;
  read?(stored: Stored): unknown;
}

export type AnyExtension = Extension<unknown, unknown>;

/** The latest comes first. */
let byClass: AnyExtension[] = [];
/** By the type as a signed byte. */
export const byType = /* @__PURE__ */ new Map<number, AnyExtension>();

/** Adds an extension to every `Packr` and `Unpackr`, in place of an earlier one for its class or type. */
export function addExtension<Instance = Any, Stored = Any>(extension: Extension<Instance, Stored>): void {
  const { Class, type, pack, unpack, write, read } = extension;
  for (const [name, hook] of Object.entries({ Class, pack, unpack, write, read })) hookOption(name, hook);
  if (Class && !pack && !write) throw new TypeError("an extension with a Class needs pack or write");
  if ((type || unpack || read || (pack && !write)) && !isFree(type)) {
    throw new TypeError(
      "an extension's type must be one byte, and neither 0 nor 114, which stand for undefined and records",
    );
  }
  const added = extension as AnyExtension;
  if (Class) byClass = [added, ...byClass.filter((other) => other.Class !== Class)];
  if (type && (unpack || read)) byType.set(signedType(type), added);
}

export function extensionFor(value: object): AnyExtension | undefined {
  return byClass.find(({ Class }) => Class && value instanceof Class);
}

function isFree(type: number = UNDEFINED_TYPE): boolean {
  return Number.isInteger(type) && type >= -0x80 && type <= 0xff && type !== UNDEFINED_TYPE && type !== DEFINITION_TYPE;
}
