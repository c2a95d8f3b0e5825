import { isDeepStrictEqual } from "node:util";
import { codec, decode, encode, Model, train } from "@binjson/terse";
import fc from "fast-check";
import { anyValue } from "../samples.ts";
import { resealed } from "../terse-models.ts";
import { lenient, modes, type Target } from "./target.ts";

const hex = fc.string({ unit: fc.constantFrom(..."0123456789abcdef"), minLength: 12, maxLength: 12 });
const words = fc.array(fc.constantFrom("late", "parcel", "früh", "遅い", "address"), { maxLength: 6 });

/** Its fields lead a model to each kind of choice. */
const event = fc
  .record({ token: hex, count: fc.nat(5000), seconds: fc.nat(1e7), words, isPaid: fc.boolean() })
  .map(({ token, count, seconds, words, isPaid }) => ({
    token,
    url: `https://example.com/${token}/status`,
    copy: token,
    state: isPaid ? "paid" : null,
    range: [count, count + words.length],
    price: count / 100,
    share: count / 7,
    sum: count / 10 + 0.2,
    single: Math.fround(count / 10),
    root: Math.sqrt(count),
    time: new Date(seconds * 1000).toISOString(),
    date: new Date(seconds),
    till: `till ${words[0]}-${count}`,
    note: words.join(" "),
    stock: { [`bin${count}`]: words },
  }));

const samples = fc.sample(event, { seed: 1, numRuns: 60 });
const model = train(samples);
const values = fc.oneof({ weight: 4, arbitrary: event }, anyValue);
const learnt = (more?: () => object) => (): object => ({ ...more?.(), model });

const tight = (): object => ({ maxStrLength: 45, maxArrayLength: 4, maxMapLength: 15, maxEmptyItems: 40 });

const small = train(samples, { maxSize: 3000 }).toBytes();
const probes = [...samples.slice(0, 3), { ...samples[4], other: [samples[5].stock, -1.5] }];

/** Here the input is a model file. Whatever passes for one must carry values exactly. */
function openAndUse(file: Uint8Array): string {
  const model = Model.from(resealed(file));
  for (const probe of probes) {
    let back: unknown;
    try {
      back = decode(encode(probe, { model }), { model });
    } catch (cause) {
      throw new Error("a model that opens fails on a value", { cause });
    }
    if (!isDeepStrictEqual(back, probe)) throw new Error("a model that opens changes a value");
  }
  return model.id;
}

export const terseTargets: Target[] = [
  ...modes(
    "terse",
    { codec, values },
    { learnt: learnt(), "learnt-lenient": learnt(lenient), "learnt-limited": learnt(tight) },
  ),
  {
    name: "terse/models",
    codec: {
      createEncoder: () => ({ encode: () => small }),
      decode: openAndUse,
      decodeMulti: (file) => [openAndUse(file)],
    },
    values: fc.constant(null),
  },
];
