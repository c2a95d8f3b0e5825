import { createRequire } from "node:module";
import type { Codec, MessageDecoder, MessageEncoder } from "@binjson/core";

export interface Contender {
  name: string;
  encode(value: unknown): Uint8Array;
  decode(bytes: Buffer): unknown;
}

/** Makes a contender for one document. `isStream` says that it is many small messages. */
export type Factory = (isStream: boolean) => Contender;

// Loaded on demand, so that a process can hold one format alone.
const require = createRequire(import.meta.url);

export const json: Contender = {
  name: "JSON",
  encode: (value) => Buffer.from(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(bytes.toString()),
};

export function contender(
  name: string,
  encoder: Pick<MessageEncoder | Contender, "encode">,
  decoder: Pick<MessageDecoder | Contender, "decode">,
): Contender {
  return { name, encode: (value) => encoder.encode(value), decode: (bytes) => decoder.decode(bytes) };
}

const PACKAGES = {
  msgpack: () => import("@binjson/msgpack"),
  pson: () => import("@binjson/pson"),
  ubjson: () => import("@binjson/ubjson"),
  bjson: () => import("@binjson/kbjson"),
  leon: () => import("@binjson/leon"),
  protoson: () => import("@binjson/protoson"),
  binbone: () => import("@binjson/binbone"),
  binencode: () => import("@binjson/binencode"),
};

export type Format = keyof typeof PACKAGES;
export type Wire = Format | "msgpack-records";

export const FORMATS = Object.keys(PACKAGES) as Format[];
export const WIRES: Wire[] = ["msgpack", "msgpack-records", ...FORMATS.slice(1)];

export async function loadCodec(format: Format): Promise<Codec<object, object>> {
  return (await PACKAGES[format]()).codec;
}

/** Default options, but for `pooled` on streams of messages, where the peers pool too. */
export async function loadOurs(wire: Wire): Promise<Factory> {
  const codec = await loadCodec(wire === "msgpack-records" ? "msgpack" : wire);
  const options = wire === "msgpack-records" ? { useRecords: true } : {};
  return (pooled) => contender(wire, codec.createEncoder({ ...options, pooled }), codec.createDecoder(options));
}

async function msgpackr(name: string, useRecords: boolean): Promise<Contender> {
  const { isNativeAccelerationEnabled, Packr } = await import("msgpackr");
  if (!isNativeAccelerationEnabled) throw new Error("msgpackr's native addon did not load, so the race is unfair");
  const packr = new Packr({ useRecords });
  return contender(name, packr, packr);
}

/** By wire: each peer in its fastest documented set-up that writes it. */
export const PEERS: Partial<Record<Wire, Record<string, (name: string) => Promise<Contender>>>> = {
  msgpack: {
    msgpackr: (name) => msgpackr(name, false),
    "json-pack": async (name) => {
      const { MsgPackEncoderFast, MsgPackDecoderFast } = require("@jsonjoy.com/json-pack/lib/msgpack");
      return contender(name, new MsgPackEncoderFast(), new MsgPackDecoderFast());
    },
    "@msgpack/msgpack": async (name) => {
      const { Encoder, Decoder } = await import("@msgpack/msgpack");
      return contender(name, new Encoder(), new Decoder());
    },
  },
  "msgpack-records": { "msgpackr records": (name) => msgpackr(name, true) },
  pson: {
    "@as-com/pson": async (name) => {
      const pair = new (require("@as-com/pson").StaticPair)();
      return contender(name, { encode: (value: unknown) => pair.toBuffer(value) }, pair);
    },
  },
  ubjson: {
    "json-pack UBJSON": async (name) => {
      const { UbjsonEncoder, UbjsonDecoder } = require("@jsonjoy.com/json-pack/lib/ubjson");
      const { Writer } = createRequire(require.resolve("@jsonjoy.com/json-pack"))(
        "@jsonjoy.com/util/lib/buffers/Writer",
      );
      return contender(name, new UbjsonEncoder(new Writer()), new UbjsonDecoder());
    },
    "@shelacek/ubjson": async (name) => {
      const { encode, decode } = require("@shelacek/ubjson");
      return {
        name,
        encode: (value) => new Uint8Array(encode(value)),
        decode: (bytes) => decode(bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length)),
      };
    },
  },
};

export function peersOf(wire: Wire): string[] {
  return Object.keys(PEERS[wire] ?? {});
}

/** By the name of one of our wires, of a peer, or of JSON. */
export async function load(name: string): Promise<Factory> {
  if (name === json.name) return () => json;
  const loadPeer = Object.values(PEERS).find((peers) => name in peers)?.[name];
  if (!loadPeer) return loadOurs(name as Wire);
  const peer = await loadPeer(name);
  return () => peer;
}
