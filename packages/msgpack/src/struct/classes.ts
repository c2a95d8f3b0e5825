import { callUser, Refusal } from "@binjson/core/internal";
import { typeOf } from "../lowlevel/headers.ts";
import { Mismatch, misfit, type Part } from "./part.ts";
import { Adapter, type Class } from "./schema.ts";

export function adaptedPart({ target, convert }: Adapter<unknown>, stored: Part): Part {
  return {
    write(writer, value, depth) {
      if (!(value instanceof target)) throw misfit(value, instanceName(target));
      stored.write(writer, convert.encode(value), depth);
    },
    read(cursor, depth) {
      const value = stored.read(cursor, depth);
      return callUser(cursor, () => convert.decode(value));
    },
    takesNil: stored.takesNil,
  };
}

/** A class either adapts itself, or is known to the extensions. */
export function classPart(target: Class, any: Part): Part {
  const { fromMsgpack } = target as { fromMsgpack?: unknown };
  if (typeof fromMsgpack !== "function") return extensionPart(target, any);
  if (typeof target.prototype.toMsgpack !== "function") throw new TypeError(`${target.name} lacks a toMsgpack method`);
  const adapter = new Adapter(target, "any", {
    encode: (instance) => (instance as { toMsgpack(): unknown }).toMsgpack(),
    decode: (stored) => fromMsgpack.call(target, stored),
  });
  return adaptedPart(adapter, any);
}

function extensionPart(target: Class, any: Part): Part {
  const expected = instanceName(target);
  return {
    write(writer, value, depth) {
      if (!(value instanceof target)) throw misfit(value, expected);
      const start = writer.output.offset;
      any.write(writer, value, depth);
      if (typeOf(writer.output.bytes[start]) === "extension") return;
      const advice = "give its class toMsgpack and fromMsgpack, use adapt, or register an extension";
      throw new Refusal("unsupported", `${expected} that could not be read back`, advice);
    },
    read(cursor, depth) {
      const start = cursor.input.offset;
      const value = any.read(cursor, depth);
      if (value instanceof target) return value;
      throw Mismatch.at(cursor.input, start, expected);
    },
  };
}

function instanceName(target: Class<unknown>): string {
  return `an instance of ${target.name}`;
}
