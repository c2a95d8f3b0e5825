import { createRequire } from "node:module";
import { crc32 } from "node:zlib";
import { DecodeError, Decoder, decode, decodeMulti, Encoder, encode, Model, train } from "@binjson/terse";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { events } from "../../../tools/checks/contract/kit/events.ts";
import { modelFile, place, resealed } from "./spelling.ts";

const samples = events(40);
const [model, older] = [train(samples), train(samples.slice(0, 5))];
const value = { id: 7, shop: "Oslo" };

describe("a model's file", () => {
  it("gives the same model again, and shares no memory with it", () => {
    const file = model.toBytes();
    const opened = Model.from(file);
    file.fill(0);
    opened.toBytes().fill(0);
    expect(opened.id).toBe(model.id);
    expect(opened.toBytes()).toEqual(model.toBytes());
    expect(encode(samples[9], { model: opened })).toEqual(encode(samples[9], { model }));
  });

  it.skipIf(!crc32)("has the checksum of zlib, from which its id follows", () => {
    const file = Buffer.from(model.toBytes());
    expect(file.readUInt32LE(5)).toBe(crc32(file.subarray(9)));
    expect(Number.parseInt(model.id, 16)).toBe(file.readUInt32LE(5) % 0xffff0);
  });

  it("is refused if any byte is changed, or if it is cut or extended", () => {
    const file = older.toBytes();
    const flipped = [...file.keys()].map((at) => file.with(at, file[at] ^ 4));
    const cut = [0, 3, 8, 9, file.length - 1].map((size) => file.subarray(0, size));
    for (const bad of [...flipped, ...cut, Uint8Array.of(...file, 0), encode(value), "text", undefined]) {
      expect(caught(() => Model.from(bad))).toBeInstanceOf(DecodeError);
    }
  });

  it("is pointed to Model.from where it is passed to decode or to the constructor", () => {
    expect(() => decode(model.toBytes())).toThrow("open it with Model.from");
    expect(() => new Model(model.toBytes())).toThrow("from train or Model.from");
  });

  it("says that a later version needs an update", () => {
    expect(() => Model.from(model.toBytes().with(4, 2))).toThrow(/version 2.*update @binjson\/terse/);
  });

  it("is refused past maxSize, which is 256 KiB by default", () => {
    const file = model.toBytes();
    expect(Model.from(file, { maxSize: file.length }).id).toBe(model.id);
    const refusal = { code: "limit", option: "maxSize" };
    expect(caught(() => Model.from(file, { maxSize: file.length - 1 }))).toMatchObject(refusal);
    expect(caught(() => Model.from(new Uint8Array(256 * 1024 + 1)))).toMatchObject(refusal);
  });

  const [WORD, ECHO] = [1, 0];
  const template = (...parts) => [3, parts.length, ...parts.flatMap(([kind, link]) => [0, kind, link]), 2];

  it.each([
    ["a number that is out of range", modelFile(place([[1, 2]]))],
    ["a copy of place 0", modelFile(place([[1, 0]]))],
    [
      "two fields with one key",
      modelFile(
        place(
          [],
          [
            [0, 0],
            [0, 1],
          ],
        ),
      ),
    ],
    ["a shape with a key twice", modelFile(place([[7, 2, 0, 0]], [[0, 0]]))],
    ["slots within a slot", modelFile(place([template([WORD, 1])]))],
    ["a template that echoes its own slot", modelFile(place([template([WORD, 2], [ECHO, 2])]), place([]))],
    ["an alphabet that is not of distinct ASCII characters", modelFile(place([[4, 1, 2]]))],
    ["a float that is zero or not a number", modelFile(place([[0, 6, 0, 0, 0, 0, 0, 0, 0, 0x80]]))],
    ["a string that is not UTF-8", resealed(modelFile().with(11, 0xff))],
    ["a first context that lacks a token", resealed(modelFile().with(16, 0x81))],
    ["a number that is out of range", resealed(modelFile().with(19, 2))],
    ["a weight of zero", resealed(modelFile().with(20, 0))],
    ["a weight of zero", modelFile([0, 0, 0, 1, 0, 0, 0, 0, 0])],
    ["more bytes after its last place", resealed([...modelFile(place([])), 0])],
  ])("is refused with %s, though its checksum is right", (fault, file) => {
    expect(caught(() => Model.from(file))).toMatchObject({ code: "invalid", reason: `the model has ${fault}` });
  });
});

describe("the option model", () => {
  it("refuses a message of another model, and names both ids", () => {
    const bytes = encode(value, { model: older });
    const error = caught(() => decode(bytes, { model }));
    expect(error).toBeInstanceOf(DecodeError);
    expect(error).toMatchObject({ code: "invalid", option: "model", wantedModel: older.id, givenModels: [model.id] });
    expect(error.message).toMatch(new RegExp(`${older.id}.*${model.id}`));
    expect(caught(() => decode(bytes))).toMatchObject({ offset: 0, wantedModel: older.id, givenModels: [] });
  });

  it("reads the messages of each model in a list, and those of the built-in one", () => {
    const bytes = Buffer.concat([model, older, undefined, model].map((each) => encode(value, { model: each })));
    expect([...decodeMulti(bytes, { model: [older, model] })]).toEqual(Array(4).fill(value));
  });

  it("follows a list that is changed between calls", () => {
    const [list, bytes] = [[model, older], encode(value, { model: older })];
    expect(decode(bytes, { model: list })).toEqual(value);
    list.pop();
    expect(caught(() => decode(bytes, { model: list })).wantedModel).toBe(older.id);
  });

  it("refuses a list of two models with one id, but not of one model twice", () => {
    const byId = new Map();
    let pair: Model[] | undefined;
    for (let count = 0; pair === undefined; count++) {
      const constant = [0, 5, 0x80 | (count & 0x7f), 0x80 | ((count >> 7) & 0x7f), 1];
      const next = Model.from(modelFile(place([constant])));
      if (byId.has(next.id)) pair = [byId.get(next.id), next];
      byId.set(next.id, next);
    }
    expect(() => new Decoder({ model: pair })).toThrow(new RegExp(`the option model must be .* ${pair[0].id}`));
    expect(decode(encode(value, { model }), { model: [model, Model.from(model.toBytes())] })).toEqual(value);
  });

  it.each([[model.toBytes()], [null], ["app.bjm"], [{}], [[undefined]]])("refuses what is no model", (bad) => {
    for (const use of [() => encode(1, { model: bad }), () => decode(encode(1), { model: bad })]) {
      expect(use).toThrow(new TypeError("the option model must be a Model, from train or Model.from"));
    }
  });

  it("takes a model from another copy of the package", () => {
    const foreign = createRequire(import.meta.url)("@binjson/terse").Model.from(model.toBytes());
    expect(foreign.constructor).not.toBe(Model);
    expect(encode(value, { model: foreign })).toEqual(encode(value, { model }));
  });

  it("gives the same bytes whatever came before, even from inside a toJSON", () => {
    const expected = samples.map((sample) => new Encoder({ model }).encode(sample));
    const nested = ({ note, ...rest }) => ({
      ...rest,
      note: { toJSON: () => encode(samples[0], { model: older }) && note },
    });
    expect(samples.toReversed().map((sample) => encode(nested(sample), { model }))).toEqual(expected.toReversed());
  });
});
