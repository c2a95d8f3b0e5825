/// <reference types="node" />
import type { StreamOptions } from "@binjson/core";
import { choiceOption } from "@binjson/core/internal";
import { refuseOtherOptions } from "../dialects/adapting.ts";
import type { DecodeOptions } from "../options.ts";
import type { BufferList } from "./buffer-lists.ts";

/** msgpack5's options. Each flag is off by default. */
export interface Options
  extends StreamOptions,
    Pick<DecodeOptions, "int64" | "invalidUtf8" | "maxArrayLength" | "maxKeyCollisions" | "maxMapLength"> {
  /** Write every fraction in 64 bits, even one that 32 bits hold exactly. */
  forceFloat64?: boolean;
  /** Sort the keys of objects. A `Map` keeps its order. */
  sortKeys?: boolean;
  /** Write no str8 and no binary. Bytes go out as a string, and come back as text if they are UTF-8. */
  compatibilityMode?: boolean;
  /** Leave a `Date` to the registered encoders, and else write its ISO string. */
  disableTimestampEncoding?: boolean;
  /** Read every map as a `Map`. */
  preferMap?: boolean;
  /** What happens to the key `__proto__` in an object. `"ignore"` makes it an own property. Default `"error"`. */
  protoAction?: "error" | "remove" | "ignore";
  /** How many containers may nest in what is read. Default 100. */
  maxDepth?: number;
}

export interface ExtensionEncoder {
  check(value: object): unknown;
  /** The type's byte, then the payload. */
  encode(value: object): Uint8Array | BufferList | null | undefined;
}

/** The options, and what the reader and writer of one instance share with it. */
export interface Settings extends Options {
  readonly encoders: ExtensionEncoder[];
  readonly decoders: Map<number, (payload: Buffer) => unknown>;
  /** Where the value that was read last ends. */
  lastEnd: number;
}

const SUPPORTED: readonly (keyof Options)[] = [
  "compatibilityMode",
  "disableTimestampEncoding",
  "forceFloat64",
  "int64",
  "invalidUtf8",
  "maxArrayLength",
  "maxBufferSize",
  "maxDepth",
  "maxKeyCollisions",
  "maxMapLength",
  "preferMap",
  "protoAction",
  "sortKeys",
];
const PROTO_ACTIONS = ["error", "remove", "ignore"] as const;
const MAX_DEPTH = 100;

export function settingsFor(options: Options): Settings {
  refuseOtherOptions("@binjson/msgpack/msgpack5", options, SUPPORTED);
  return {
    ...options,
    protoAction: choiceOption("protoAction", options.protoAction, PROTO_ACTIONS),
    maxDepth: options.maxDepth ?? MAX_DEPTH,
    invalidUtf8: options.invalidUtf8 ?? (options.compatibilityMode ? "bytes" : "error"),
    encoders: [],
    decoders: new Map(),
    lastEnd: 0,
  };
}
