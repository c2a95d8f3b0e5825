// What a release accepted is accepted, with equal bytes and values, unless the release lost a part of it.
import { inspect } from "node:util";
import { EncodeError, Float } from "@binjson/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { jsonValue, key, nativeValue, records, SEED } from "../../contract/test/arbitraries.ts";
import { formats } from "../../contract/test/formats.ts";
import { range } from "../../contract/test/helpers.ts";
import { lookalikeKeys, withCollidingNumbers, withLongKeys } from "../../contract/test/keys.ts";
import { loadRelease, RELEASES } from "./releases.ts";

const FLAG = [true, false];
const COMMON = {
  pooled: FLAG,
  compile: FLAG,
  zeroCopy: FLAG,
  maxDepth: [2, 2000],
  maxMapLength: [3],
  int64: ["auto", "bigint", "number", "string"],
  replacer: [(_, value) => value, (name, value) => (name === "a" ? undefined : value)],
  reviver: [(_, value) => (typeof value === "number" ? -value : value)],
};
const MSGPACK = {
  spec: ["old"],
  useBigInt64: FLAG,
  useRecords: FLAG,
  sequential: FLAG,
  structures: [[], [["id", "name"]]],
  ignoreUndefined: FLAG,
  sortKeys: FLAG,
  forceFloat32: FLAG,
  forceIntegerToFloat: FLAG,
  typedArrays: ["binary"],
  maps: ["object", "map", "entries"],
  timestamps: ["exact"],
  useTypedArrays: FLAG,
  rawStrings: FLAG,
};
const OWN = {
  msgpack: MSGPACK,
  pson: { dictionary: [["id", "name", ""]], progressive: FLAG, maxDictionarySize: [4] },
  ubjson: { nonFinite: ["float"], optimizeArrays: FLAG, optimizeObjects: FLAG },
  leon: { dialect: ["1.2", "1.3"] },
  binbone: { nulls: ["omit"] },
};
const PACKR = {
  useRecords: FLAG,
  sequential: FLAG,
  structures: [[]],
  moreTypes: FLAG,
  structuredClone: FLAG,
  mapsAsObjects: FLAG,
  variableMapSize: FLAG,
  useFloat32: [1, 3, 4],
  useBigIntExtension: FLAG,
  encodeUndefinedAsNil: FLAG,
  int64AsType: ["auto", "string"],
};

const LARGE = [withLongKeys(300), withCollidingNumbers(300), 10n ** 5000n, range(300)];

const classes = ({ Decoder, Encoder }, options) => [new Encoder(options), new Decoder(options)];
const functions = (module, options) => {
  const bound = {
    encode: (value) => module.encode(value, options),
    decode: (bytes) => module.decode(new Uint8Array(bytes).buffer, options),
  };
  return [bound, bound];
};
const [msgpackRow, , ubjsonRow, , leonRow] = formats;

/** `open` gives what writes and what reads. */
const SUBJECTS = [
  ...formats.map((row) => ({ entry: row.packageName, row, choices: { ...COMMON, ...OWN[row.name] }, open: classes })),
  { entry: "@binjson/msgpack/lite", row: msgpackRow, choices: {}, open: functions },
  { entry: "@binjson/leon/v1.3", row: leonRow, choices: {}, open: functions },
  { entry: "@binjson/ubjson/compat", row: ubjsonRow, choices: { optimizeArrays: FLAG }, open: functions },
  {
    entry: "@binjson/msgpack/msgpackr",
    row: msgpackRow,
    choices: PACKR,
    open: ({ Packr }, options) => [new Packr(options), new Packr(options)],
  },
  {
    entry: "@binjson/msgpack/msgpack5",
    row: msgpackRow,
    choices: { forceFloat64: FLAG, compatibilityMode: FLAG, sortKeys: FLAG, preferMap: FLAG },
    open: ({ default: create }, options) => [create(options), create(options)],
  },
];

function optionsFrom(choices) {
  const some = Object.entries(choices).map(([name, values]) => [
    name,
    fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 }),
  ]);
  return fc
    .tuple(fc.record(Object.fromEntries(some)), fc.subarray(Object.keys(choices)))
    .map(([all, names]) =>
      Object.fromEntries(Object.entries(all).filter(([name, value]) => names.includes(name) && value !== undefined)),
    );
}

function valuesFor(row, hasFloat) {
  const rare = fc.oneof(
    nativeValue(row),
    lookalikeKeys.filter((map) => hasFloat || ![...map.keys()].some((name) => name instanceof Float)),
    fc.array(fc.tuple(fc.oneof(key, jsonValue(row)), jsonValue(row)), { maxLength: 4 }).map((pairs) => new Map(pairs)),
    fc.bigInt(-(2n ** 70n), 2n ** 70n),
    fc.oneof(fc.float32Array(), fc.float64Array({ noNaN: true }), fc.int16Array(), fc.uint32Array()),
    fc.constantFrom(undefined, () => 1, Object(1), Object("a"), new Set([1]), /a/g, new Date(Number.NaN), "a\ud800"),
    fc.constantFrom(
      { toJSON: (name) => name },
      { toJSON() {} },
      new URL("file:///a"),
      new ArrayBuffer(2),
      new Array(2),
    ),
  );
  return fc.oneof(rare, fc.array(rare, { maxLength: 3 }), fc.record({ a: rare, b: rare }), records(row));
}

/** An encoder appends to its structures, so each build gets its own. */
const copied = (options) =>
  options.structures ? { ...options, structures: structuredClone(options.structures) } : options;

const shown = (value) =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity });

function outcomeOf(action) {
  try {
    return { result: action() };
  } catch (error) {
    return { error };
  }
}

/** How many entries the objects and maps of a value have. */
function entriesIn(value) {
  if (Object(value) !== value || ArrayBuffer.isView(value)) return 0;
  const items = value instanceof Map ? [...value.values()] : Object.values(value);
  return items.reduce((sum, item) => sum + entriesIn(item), Array.isArray(value) ? 0 : items.length);
}

describe.each(RELEASES)("the release %s", async (commit) => {
  const release = loadRelease(commit);
  const subjects = SUBJECTS.filter(({ entry }) => entry in release);
  const hasFloat = "Float" in release["@binjson/core"];

  /** Sends the messages through both builds in turn, and counts those that were compared. */
  function compare({ entry, open }, current, messages, options) {
    const opened = outcomeOf(() => open(release[entry], copied(options)));
    if (opened.error) return 0;
    const [[oldEncoder, oldDecoder], [encoder, decoder]] = [opened.result, open(current, copied(options))];
    let compared = 0;
    for (const value of messages) {
      const { result: bytes } = outcomeOf(() => Buffer.from(new Uint8Array(oldEncoder.encode(value))));
      // From a refusal on, a dictionary may differ, since more is accepted now.
      if (!bytes) break;
      const [read, written] = [outcomeOf(() => oldDecoder.decode(bytes)), outcomeOf(() => encoder.encode(value))];
      if (written.error instanceof EncodeError && wasLost(entry, open, value, options)) break;
      if (written.error) throw written.error;
      expect(Buffer.from(written.result).toString("hex")).toBe(bytes.toString("hex"));
      if (read.error) break;
      expect(shown(decoder.decode(bytes))).toBe(shown(read.result));
      compared++;
    }
    return compared;
  }

  /** Whether the release failed to give back all entries, without the options that change values on purpose. */
  function wasLost(entry, open, value, options) {
    const { int64, int64AsType, maps, mapsAsObjects, maxMapLength, replacer, timestamps, useFloat32, ...writing } =
      options;
    const keepingKeys = "Packr" in release[entry] ? { ...writing, mapsAsObjects: false } : writing;
    const [encoder, decoder] = open(release[entry], copied(keepingKeys));
    return entriesIn(outcomeOf(() => decoder.decode(encoder.encode(value))).result) < entriesIn(value);
  }

  it.each(subjects)("is matched by $entry, for generated values and options", async (subject) => {
    const current = await import(subject.entry);
    const messages = fc.array(valuesFor(subject.row, hasFloat), { minLength: 1, maxLength: 3 });
    let compared = 0;
    const holds = fc.property(messages, optionsFrom(subject.choices), (values, options) => {
      compared += compare(subject, current, values, options);
    });
    fc.assert(holds, { seed: SEED, numRuns: 500 });
    expect(compared).toBeGreaterThan(50);
  });

  it.each(subjects)("is matched by $entry, for keys with one hash and long integers", async (subject) => {
    const current = await import(subject.entry);
    expect(LARGE.filter((value) => compare(subject, current, [value], {}) > 0).length).toBeGreaterThan(0);
  });
});
