import { createRequire } from "node:module";
import type { Codec } from "@binjson/core";
import { codec as bjson } from "@binjson/kbjson";
import { codec as leon } from "@binjson/leon";
import { codec as msgpack } from "@binjson/msgpack";
import { codec as pson } from "@binjson/pson";
import { codec as ubjson } from "@binjson/ubjson";
import * as official from "@msgpack/msgpack";
import { isNativeAccelerationEnabled, Packr } from "msgpackr";

export interface Contender {
  name: string;
  /** The wire format, which tells who competes with whom. */
  wire: string;
  encode(value: unknown): Uint8Array;
  decode(bytes: Buffer): unknown;
}

// These peers are CommonJS, with types that are missing or do not fit.
const require = createRequire(import.meta.url);

export const json: Contender = {
  name: "JSON",
  wire: "json",
  encode: (value) => Buffer.from(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(bytes.toString()),
};

type Pair = [Pick<Contender, "encode">, Pick<Contender, "decode">];

function contender(name: string, wire: string, [encoder, decoder]: Pair): Contender {
  return { name, wire, encode: (value) => encoder.encode(value), decode: (bytes) => decoder.decode(bytes) };
}

/** Default options, but for `pooled` on streams of messages, where the peers pool too. */
export function ours(pooled: boolean): Contender[] {
  const codecs: Codec[] = [msgpack, pson, ubjson, bjson, leon];
  return codecs.map((codec) =>
    contender(`binjson ${codec.name}`, codec.name, [codec.createEncoder({ pooled }), codec.createDecoder()]),
  );
}

/** Each peer in its fastest documented set-up for the standard wire format. */
export function peers(): Contender[] {
  if (!isNativeAccelerationEnabled)
    throw new Error("msgpackr's native addon did not load, so the race would be unfair");
  const packr = new Packr({ useRecords: false });
  const packMsgpack = require("@jsonjoy.com/json-pack/lib/msgpack");
  const packUbjson = require("@jsonjoy.com/json-pack/lib/ubjson");
  const { Writer } = createRequire(require.resolve("@jsonjoy.com/json-pack"))("@jsonjoy.com/util/lib/buffers/Writer");
  const psonPair = new (require("@as-com/pson").StaticPair)();
  const shelacek = require("@shelacek/ubjson");
  return [
    contender("msgpackr", "msgpack", [packr, packr]),
    contender("json-pack msgpack", "msgpack", [
      new packMsgpack.MsgPackEncoderFast(),
      new packMsgpack.MsgPackDecoderFast(),
    ]),
    contender("@msgpack/msgpack", "msgpack", [new official.Encoder(), new official.Decoder()]),
    contender("@as-com/pson", "pson", [{ encode: (value) => psonPair.toBuffer(value) }, psonPair]),
    contender("json-pack ubjson", "ubjson", [
      new packUbjson.UbjsonEncoder(new Writer()),
      new packUbjson.UbjsonDecoder(),
    ]),
    {
      name: "@shelacek/ubjson",
      wire: "ubjson",
      encode: (value) => new Uint8Array(shelacek.encode(value)),
      decode: (bytes) => shelacek.decode(bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length)),
    },
  ];
}
