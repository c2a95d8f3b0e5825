// Each library is loaded on demand, so that a process can hold one format alone. Browsers run this file too.
import type { Codec, MessageDecoder, MessageEncoder } from "@binjson/core";

export interface Contender {
  name: string;
  encode(value: unknown): Uint8Array;
  decode(bytes: Uint8Array): unknown;
}

/** Makes a contender for one document. `isStream` says that it is many small messages. */
export type Factory = (isStream: boolean) => Contender;

/** Where there is none, the engine is a browser. */
export const hasBuffer = typeof Buffer === "function";
const [utf8Encoder, utf8Decoder] = [new TextEncoder(), new TextDecoder()];

export const json: Contender = {
  name: "JSON",
  encode: (value) => (hasBuffer ? Buffer.from(JSON.stringify(value)) : utf8Encoder.encode(JSON.stringify(value))),
  decode: (bytes) => JSON.parse(hasBuffer ? bytes.toString() : utf8Decoder.decode(bytes)),
};

export function contender(
  name: string,
  encoder: Pick<MessageEncoder | Contender, "encode">,
  decoder: Pick<MessageDecoder | Contender, "decode">,
): Contender {
  return { name, encode: (value) => encoder.encode(value), decode: (bytes) => decoder.decode(bytes) };
}

/** As the command names it. */
export type Format = string;
/** A format, or `msgpack-records`. */
export type Wire = string;

/** A browser's page has these from its bundle. */
const page = globalThis as { bundledFormats?: Record<string, () => Promise<unknown>> };

export async function loadCodec(format: Format): Promise<Codec<object, object>> {
  const name = `@binjson/${format === "bjson" ? "kbjson" : format}`;
  return ((await (page.bundledFormats?.[name]() ?? import(name))) as { codec: Codec<object, object> }).codec;
}

/** Default options, but for `pooled` on streams of messages, where the peers pool too. */
export async function loadOurs(wire: Wire): Promise<Factory> {
  const codec = await loadCodec(wire === "msgpack-records" ? "msgpack" : wire);
  const options = wire === "msgpack-records" ? { useRecords: true } : {};
  return (pooled) => contender(wire, codec.createEncoder({ ...options, pooled }), codec.createDecoder(options));
}

async function msgpackr(name: string, useRecords: boolean): Promise<Contender> {
  const { isNativeAccelerationEnabled, Packr } = await import("msgpackr");
  if (globalThis.process?.release.name === "node" && !("Bun" in globalThis || "Deno" in globalThis)) {
    if (!isNativeAccelerationEnabled) throw new Error("msgpackr's native addon did not load, so the race is unfair");
  }
  const packr = new Packr({ useRecords });
  return contender(name, packr, packr);
}

/** By wire: each peer in its fastest documented set-up that writes it. */
export const PEERS: Partial<Record<Wire, Record<string, (name: string) => Promise<Contender>>>> = {
  msgpack: {
    msgpackr: (name) => msgpackr(name, false),
    "json-pack": async (name) => {
      const { MsgPackEncoderFast, MsgPackDecoderFast } = (await import("@jsonjoy.com/json-pack/lib/msgpack/index.js"))
        .default;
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
      const pair = new (await import("@as-com/pson")).default.StaticPair([], {});
      return contender(name, { encode: (value: unknown) => pair.toBuffer(value) as unknown as Buffer }, pair);
    },
  },
  ubjson: {
    "json-pack UBJSON": async (name) => {
      const { UbjsonEncoder, UbjsonDecoder } = (await import("@jsonjoy.com/json-pack/lib/ubjson/index.js")).default;
      const { Writer } = (await import("@jsonjoy.com/buffers/lib/Writer.js")).default;
      return contender(name, new UbjsonEncoder(new Writer()), new UbjsonDecoder());
    },
    "@shelacek/ubjson": async (name) => {
      const { encode, decode } = (await import("@shelacek/ubjson")).default;
      return {
        name,
        encode: (value) => new Uint8Array(encode(value)),
        decode: (bytes) => decode(bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length) as ArrayBuffer),
      };
    },
  },
};

export function peersOf(wire: Wire): string[] {
  return Object.keys(PEERS[wire] ?? {});
}

export const WITH_EXTENSION = "msgpack with an extension";
export const ADAPTER = "msgpackr adapter";
export const POOLED = "pooled: true";
export const UNPOOLED = "the default";
export const LITE = "msgpack/lite";
export const BASELINE = "baseline";

/** Whatever the document is. */
async function pooling(name: string, pooled: boolean): Promise<Factory> {
  const create = await loadOurs("msgpack");
  return () => ({ ...create(pooled), name });
}

/** Other ways to use our MessagePack. */
const VARIANTS: Record<string, (name: string) => Promise<Factory>> = {
  // The extension claims nothing, and the options come with each call.
  async [WITH_EXTENSION](name) {
    const { ExtensionCodec, decode, encode } = await import("@binjson/msgpack");
    const extensionCodec = new ExtensionCodec();
    extensionCodec.register({
      type: 1,
      encode: (value) => (value instanceof Set ? encode([...value]) : null),
      decode: (data) => new Set(decode(data) as unknown[]),
    });
    return (pooled) => ({
      name,
      encode: (value) => encode(value, { extensionCodec, pooled }),
      decode: (bytes) => decode(bytes, { extensionCodec }),
    });
  },
  [POOLED]: (name) => pooling(name, true),
  [UNPOOLED]: (name) => pooling(name, false),
  async [LITE](name) {
    const lite = await import("@binjson/msgpack/lite");
    return () => contender(name, lite, lite);
  },
  async [ADAPTER](name) {
    const packr = new (await import("@binjson/msgpack/msgpackr")).Packr({ useRecords: false });
    return () => contender(name, packr, packr);
  },
};

/** By the name of one of our wires, of a variant, of a peer, or of JSON. `baseline` is the URL of another build of ours. */
export async function load(name: string, baseline = ""): Promise<Factory> {
  if (name === json.name) return () => json;
  if (name in VARIANTS) return VARIANTS[name](name);
  if (name === BASELINE) {
    const { Decoder, Encoder } = await import(baseline);
    return (pooled) => contender(name, new Encoder({ pooled }), new Decoder());
  }
  const loadPeer = Object.values(PEERS).find((peers = {}) => name in peers)?.[name];
  if (!loadPeer) return loadOurs(name as Wire);
  const peer = await loadPeer(name);
  return () => peer;
}
