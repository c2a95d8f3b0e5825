import { readFileSync } from "node:fs";
import * as zlib from "node:zlib";
import { encode as pack } from "@binjson/msgpack";
import { decode, encode, Model, train } from "@binjson/terse";
import { type Contender, json } from "../contenders.ts";
import { vega } from "../documents.ts";
import { messageSets, splitByAge } from "../message-sets.ts";
import { type Times, timeDocument } from "./race.ts";

type Compress = (bytes: Uint8Array, dictionary: Uint8Array) => Uint8Array;

const { zstdCompressSync } = zlib as { zstdCompressSync?: (bytes: Uint8Array, options: object) => Uint8Array };
const ZSTD_LEVEL = 100;
const DEFLATE_SIZE = 32 * 1024;

const deflate: Compress = (bytes, dictionary) => zlib.deflateRawSync(bytes, { level: 9, dictionary });
const zstd: Compress | undefined =
  zstdCompressSync && ((bytes, dictionary) => zstdCompressSync(bytes, { dictionary, params: { [ZSTD_LEVEL]: 9 } }));

/** One of the latest samples, and one of samples from all over. */
function dictionariesOf(samples: unknown[], size: number): Uint8Array[] {
  const texts = samples.map(json.encode);
  const all = Buffer.concat(texts);
  const stride = Math.ceil(all.length / size);
  return [all, Buffer.concat(texts.filter((_, index) => index % stride === 0))].map((bytes) => bytes.subarray(-size));
}

function meanSize(messages: unknown[], write: (message: unknown) => Uint8Array): number {
  return messages.reduce<number>((sum, message) => sum + write(message).length, 0) / messages.length;
}

/** The least mean size of JSON with a dictionary. Only newer Nodes have zstd. */
function baselineSize(earlier: unknown[], later: unknown[]): number {
  const sizesBy = (compress: Compress, size: number) =>
    dictionariesOf(earlier, size).map((dictionary) =>
      meanSize(later, (message) => compress(json.encode(message), dictionary)),
    );
  return Math.min(...sizesBy(deflate, DEFLATE_SIZE), ...(zstd ? sizesBy(zstd, 110 * 1024) : []));
}

function timed<Result>(work: () => Result): [result: Result, milliseconds: number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

export interface TerseSet {
  name: string;
  sizes: { json: number; dictionary: number; terse: number; model: number };
  milliseconds: { train: number; open: number };
  times: Times;
}

export function terseSets(set: string, milliseconds: number): TerseSet[] {
  return messageSets(set).map(({ name, messages }) => {
    const [earlier, later] = splitByAge(messages);
    const [file, trainTime] = timed(() => train(earlier).toBytes());
    const [model, openTime] = timed(() => Model.from(file));
    const [dictionary] = dictionariesOf(earlier, DEFLATE_SIZE);
    const terse: Contender = {
      name: "terse",
      encode: (value) => encode(value, { model }),
      decode: (bytes) => decode(bytes, { model }),
    };
    const deflated: Contender = {
      name: "zlib",
      encode: (value) => deflate(json.encode(value), dictionary),
      decode: (bytes) => json.decode(zlib.inflateRawSync(bytes, { dictionary })),
    };
    const sizes = {
      json: meanSize(later, json.encode),
      dictionary: baselineSize(earlier, later),
      terse: meanSize(later, terse.encode),
      model: file.length,
    };
    const times = timeDocument([terse, json, deflated], later.slice(0, 300), milliseconds);
    return { name, sizes, milliseconds: { train: trainTime, open: openTime }, times };
  });
}

/** For each set, and each count of the latest samples: Terse's size as a share of MessagePack's. */
export function terseCurve(set: string, counts: number[]): number[][] {
  return messageSets(set).map(({ messages }) => {
    const [earlier, later] = splitByAge(messages);
    const packed = meanSize(later, pack);
    return counts.map((count) => {
      const model = count === 0 ? undefined : train(earlier.slice(-count));
      return meanSize(later, (message) => encode(message, { model })) / packed;
    });
  });
}

/** Messages of four kinds in turn. Each kind starts over when it runs out. */
function* mixedMessages(count: number): Generator<unknown> {
  const kinds = [
    vega<{ features: unknown[] }>("earthquakes").features,
    ...["movies", "flights-20k", "football"].map((name) => vega<unknown[]>(name)),
  ];
  for (let index = 0; index < count; index++) {
    const rows = kinds[index % kinds.length];
    yield rows[Math.floor(index / kinds.length) % rows.length];
  }
}

export function terseTraining(count: number): { milliseconds: number; peakBytes: number; file: string } {
  const [model, milliseconds] = timed(() => train(mixedMessages(count)));
  return {
    milliseconds,
    peakBytes: 1024 * process.resourceUsage().maxRSS,
    file: Buffer.from(model.toBytes()).toString("base64"),
  };
}

/** In a fresh process: the milliseconds of `Model.from`, and of the first message each way. */
export function terseColdStart(path: string): number[] {
  const [file, [message]] = [readFileSync(path), mixedMessages(1)];
  const [model, open] = timed(() => Model.from(file));
  const [bytes, firstEncode] = timed(() => encode(message, { model }));
  return [open, firstEncode, timed(() => decode(bytes, { model }))[1]];
}
