import { callUser, hasOwn } from "@binjson/core/internal";
import { DialectDecoder } from "../api/create.ts";
import type { Reader } from "../decoder.ts";
import type { ReadDialect } from "../dialects/dialect.ts";
import { TIMESTAMP_TYPE } from "../tags.ts";
import type { Settings } from "./options.ts";

/** Reads the values that msgpack5 does. */
function dialectOf(reader: Reader, settings: Settings): ReadDialect {
  const { input } = reader;
  reader.callsUserCode = settings.decoders.size > 0;
  return {
    givesBuffers: true,

    /** What follows the value is left to the caller. */
    complete() {
      settings.lastEnd = input.offset;
      input.confine(input.offset, input.offset);
    },

    /** A decoder may be registered at any time. */
    finish() {
      reader.callsUserCode = settings.decoders.size > 0;
    },

    readPayload(type, size) {
      // A cut extension is incomplete, even if its type is unknown.
      if (size > input.end - input.offset) throw input.truncationError();
      if (type === TIMESTAMP_TYPE) return reader.readPayload(type, size);
      const decode = settings.decoders.get(type);
      if (!decode) throw input.error("invalid", `extension ${type} is unknown`, input.offset - 1, "register a decoder");
      const payload = reader.readBinary(size) as Buffer;
      return callUser(reader, () => decode(payload));
    },

    buildMap(keys, values) {
      const built = reader.buildMap(keys, values) as object;
      if (settings.protoAction === "ignore" || !hasOwn(built, "__proto__")) return built;
      if (settings.protoAction === "error") {
        throw input.error("invalid", "an object has the key __proto__", undefined, 'pass protoAction: "remove"');
      }
      Reflect.deleteProperty(built, "__proto__");
      return built;
    },
  };
}

export function decoderFor(settings: Settings): DialectDecoder {
  const maps = settings.preferMap ? "map" : "auto";
  return new DialectDecoder({ ...settings, maps }, (reader) => dialectOf(reader, settings));
}
