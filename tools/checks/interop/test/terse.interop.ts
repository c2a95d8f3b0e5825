import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { encode, Float, train } from "@binjson/terse";
import fc from "fast-check";
import { describe, expect, inject, it } from "vitest";
import { messageSets, splitByAge } from "../../../bench/src/message-sets.ts";
import { events, oddEvents, randomFrom, readings } from "../../contract/kit/events.ts";
import { fromHex } from "../../contract/kit/hex.ts";
import { nativeValue, records, SEED } from "../../contract/test/arbitraries.ts";
import { DOCUMENTS, expectSameJson } from "../../peers/test/documents.ts";
import { expectSameValue, generate } from "./exchange.ts";
import { PYTHON, run } from "./peers.ts";
import { bodyOf, spell, symbol, uniform } from "./terse-bodies.ts";
import { messageOf, modelWithChoices, randomModelContent, sealModel, varint } from "./terse-models.ts";
import { describeValue, REFUSED, readInLibrary, readInPython } from "./terse-values.ts";

const fromRoot = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
const READER = fromRoot("examples/read_terse.py");
const DATA = fromRoot("../shared/data");

const streamOf = (values, model?) => Buffer.concat(values.map((value) => encode(value, { model })));

function expectRead(stream, models, values) {
  const [[read]] = readInPython([{ files: models.map((model) => model.toBytes()), streams: [stream] }]);
  expectSameJson(read, describeValue(values));
}

const EVENTS = events(1200);
const eventModel = train(EVENTS.slice(0, 1000));

describe("the Python reader of Terse, which was written from the specification", () => {
  const everyKind = nativeValue({
    hasNull: true,
    nativeBinary: true,
    nativeDate: true,
    undefinedAs: "undefined",
    int64: true,
  });
  const wholeFloat = fc.maxSafeInteger().map((value) => new Float(value));

  describe.each([
    ["values", generate(fc.oneof({ arbitrary: everyKind, weight: 8 }, fc.bigInt(), wholeFloat), 1500)],
    ["records", generate(records({ hasNull: true }), 40).flat()],
    ["readings", readings(600)],
    ["events", [...EVENTS.slice(500), ...EVENTS.slice(-10).flatMap(oddEvents)]],
  ])("on generated %s", (_, values) => {
    const [earlier, later] = splitByAge(values);

    it("reads them with the built-in model", () => expectRead(streamOf(later), [], later));

    it.each([
      ["the earlier ones", () => train(earlier)],
      ["something else", () => train(generate(fc.json().map(JSON.parse), 300))],
    ])("reads them with a model trained on %s", (_, makeModel) => {
      const model = makeModel();
      const some = [...earlier.slice(-100), ...later];
      expectRead(streamOf(some, model), [model], some);
    });
  });

  it("reads a stream whose messages take turns among several models", () => {
    const models = [eventModel, train(EVENTS.slice(0, 20)), train(EVENTS, { maxSize: 1024 })];
    const later = EVENTS.slice(1000);
    expectRead(Buffer.concat(later.map((event, index) => encode(event, { model: models[index % 4] }))), models, later);
  });

  it("reads long matches, and a message that was padded for its weight", () => {
    const values = [`${"abc".repeat(70_000)}${"é".repeat(300_000)}`, new Array(17).fill("x".repeat(1_000_000))];
    expect(encode(values[1]).length).toBeGreaterThan(60_000);
    expectRead(streamOf(values), [], values);
  });

  it("reads the examples of the specification", () => {
    const page = readFileSync(fromRoot("docs/terse-spec.md"), "utf8").split("## Examples")[1];
    const rows = [...page.matchAll(/^\| `(.+)` \| `([\da-f ]+)` \|$/gm)];
    const parts = [...page.matchAll(/^\| `([\da-f ]+)`(?: (\d+) times)? \| [^`]/gm)];
    const file = fromHex(parts.map(([, bytes, times = 1]) => bytes.repeat(times)).join(""));
    expect(rows.length).toBeGreaterThanOrEqual(10);
    expect(readInPython([{ files: [file], streams: rows.map((row) => fromHex(row[2])) }])).toEqual([
      rows.map((row) => describeValue([JSON.parse(row[1])])),
    ]);
  });
});

describe("the Python reader of Terse on real messages", () => {
  const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
  const vega = (name) => readJson(fromRoot(`tools/bench/node_modules/vega-datasets/data/${name}.json`));
  const corpus = (name) => DOCUMENTS.find((document) => document.name === name).messages[0];
  const sets = [
    { name: "webhooks", messages: corpus("API payloads").flatMap(({ examples }) => examples) },
    { name: "countries", messages: corpus("multilingual records") },
    { name: "earthquakes", messages: vega("earthquakes").features },
    { name: "movies", messages: vega("movies") },
    { name: "flights", messages: vega("flights-20k").slice(0, 4000) },
    { name: "tweets", messages: readJson(join(DATA, "speed/twitter.json")).statuses },
    ...messageSets(join(DATA, "everyday")),
  ];

  it.each(sets)("reads the later ones of $name, with a model of the earlier ones", ({ messages }) => {
    const [earlier, later] = splitByAge(messages);
    const model = train(earlier);
    expectRead(streamOf(later, model), [model], later);
  });
});

describe("the Python reader of Terse and the library, on bytes that the library did not write", () => {
  const randomBelow = () => {
    const random = randomFrom(SEED);
    return (bound) => Math.floor(random() * bound);
  };
  const caseOf = (content, below, count, maxItems) => {
    const { file, id } = sealModel(content);
    const randomBody = () => Array.from({ length: below(below(4) ? 9 : 24) }, () => below(256));
    return { files: [file], maxItems, streams: Array.from({ length: count }, () => messageOf(id, randomBody())) };
  };

  /** Both must refuse the same input, and read the same values from the rest. */
  function expectAgreement(cases, leastOfEach) {
    const expected = readInLibrary(cases);
    expectSameValue(readInPython(cases), expected);
    const refused = expected.flat().filter((result) => result === REFUSED).length;
    expect(Math.min(refused, expected.flat().length - refused)).toBeGreaterThan(leastOfEach);
  }

  it.each([
    ["room for 150 items", () => 150],
    ["room for hardly any, so that the weight decides", (below) => below(3)],
  ])("agree on random models and bodies, with %s", (_, maxItems) => {
    const below = randomBelow();
    expectAgreement(
      Array.from({ length: 400 }, () => caseOf(randomModelContent(below), below, 80, maxItems(below))),
      3000,
    );
  });

  it("agree on models with a changed byte and the right checksum", () => {
    const below = randomBelow();
    const cases = Array.from({ length: 2500 }, () => {
      const content = randomModelContent(below);
      const at = below(content.length);
      content[at] = [0, content[at] + 1, content[at] - 1, below(10), below(256)][below(5)];
      return caseOf(content, below, 3, 150);
    });
    expectAgreement(cases, 400);
  });

  it("agree on what each kind of value leaves in memory, and on what a slot takes", () => {
    const [copy, echo, slot] = [
      [1, 2],
      [3, 1, 0, 0, 2, 0],
      [3, 1, 0, 2, 4, 1, 0, 0, 0, 0, 0],
    ];
    const uses = [copy, echo, slot, ...[[0, 0, 0], [0, 1, 0], [1, 25], 2, 3, 4].map((scale) => [2, scale, 2, 0, 0, 0])];
    const { file, id } = modelWithChoices([[6, 3, 0]], [], uses, []);
    const bigints = ["", "0005", "1fffffffffffff", "20000000000000", "ffffffffffffffff", "010000000000000000"];
    const floats = [-0, 5, -0.3, -2.5, 2 ** 52 - 0.5, 2 ** 52, 2 ** 52 + 1, 2 ** 53, 1e39, -1e39, Infinity, NaN];
    const values = [
      ...bigints.flatMap((digits) => [spell.bigint(digits), spell.bigint(digits, 1)]),
      ...floats.map(spell.float),
      ...[5, 8.64e15, 8.64e15 + 1].map(spell.date),
      ...[spell.null(), spell.wholeFloat(5), spell.raw(0xef, 0xbb, 0xbf), spell.raw(0xed, 0xa0, 0x80)],
    ];
    const plain = (steps) => [...symbol([1], 0), ...steps];
    // Each message is [7, the value, a use of it]. The first two share a place, so the second follows a stray.
    const streams = values.flatMap((value) =>
      uses.map((use, index) => {
        const choice = [
          ...symbol(new Array(uses.length + 1).fill(1), index + 1),
          ...(use === slot ? plain(value) : []),
        ];
        const lowBits = use[1] === 3 ? uniform(1, 4096) : [];
        const items = [...plain(spell.float(7)), ...symbol([5, 2], 0), ...value, ...choice, ...lowBits];
        return messageOf(id, bodyOf([...symbol([1, 1], 1), ...items]));
      }),
    );
    expectAgreement([{ files: [file], streams }], 80);
  });

  it("agree on the weight of each kind of value, and that an empty object leaves no key list", () => {
    const values = [new Uint8Array(0), new Date(0), new Float(0), 0n, { é: "😀" }];
    const streams = values.map((value) => encode(new Array(20).fill(value)));
    const steps = [spell.array(2), spell.emptyObject(), spell.keyList()].flatMap((each) => [
      ...symbol([1], 0),
      ...each,
    ]);
    streams.push(messageOf(0xfffff, bodyOf(steps)));
    const cases = Array.from({ length: 70 }, (_, maxItems) => ({ files: [], streams, maxItems }));
    expectAgreement(cases, 80);
  });

  it("agree on where the fields of a model end", () => {
    const padded = (size) => [...new Array(size - 1).fill(0x80), 0];
    const choices = [
      ...[1, 10, 11].map((size) => [0, 5, padded(size)]),
      ...[0x0f, 0x10].map((last) => [0, 5, new Array(7).fill(0xff), last]),
      ...[0, -0, NaN, Infinity].map((value) => [0, 6, [...new Uint8Array(Float64Array.of(value).buffer)]]),
      ...[6, 7].map((unit) => [2, unit, 0, 0, 0, 0]),
      ...[255, 256].map((slack) => [2, 0, 0, varint(slack), 0, 0, 0, 0]),
      ...[2 ** 52, 2 ** 52 + 1].map((divisor) => [2, 1, varint(divisor), 0, 0, 0, 0]),
      ...[1, 2].map((step) => [2, 0, 0, 0, 0, 0, step - 1, new Array(7).fill(0xff), 0x07]),
      ...[0x80, 0x81].map((first) => [6, first, 0x80, 0x80, 0x80, 0x08, 0]),
      ...[32, 33].map((count) => [3, count, new Array(count).fill([0, 0, 1]), 0]),
      ...[0, 8, 9].map((count) => [3, 1, 0, 2, 0, count, new Array(count).fill([0, 0, 0, 0]), 0]),
      [5, 0],
      [5, 1],
    ];
    const cases = choices.map((choice) => ({
      files: [modelWithChoices([choice], [], []).file],
      streams: [Buffer.of()],
    }));
    expectAgreement(cases, 8);
  });
});

describe("the Python reader of Terse as a script", () => {
  const fileOf = (name, bytes) => {
    const path = join(inject("folder"), name);
    writeFileSync(path, bytes);
    return path;
  };
  const script = (args, input?) => spawnSync(PYTHON, ["-I", "-S", READER, ...args], { encoding: "utf8", input });
  const nested = (depth) => `${'[{"a":'.repeat(depth / 2)}1${"}]".repeat(depth / 2)}`;
  const modelFile = Buffer.from(eventModel.toBytes());

  it("prints the messages of several files and models as JSON Lines", () => {
    const model = train([{ n: 1 }, { n: 2 }]);
    const models = ["--model", fileOf("events.bjm", modelFile), "--model", fileOf("small.bjm", model.toBytes())];
    const files = [fileOf("first.terse", streamOf([{ n: 3 }, "two"], model)), fileOf("empty.terse", ""), "-"];
    expect(script([...models, ...files], streamOf([JSON.parse(nested(200))], eventModel))).toMatchObject({
      status: 0,
      stdout: `{"n":3}\n"two"\n${nested(200)}\n`,
      stderr: "",
    });
  });

  it("prints what JSON lacks", () => {
    const row = [new Date(1500), Uint8Array.of(255), undefined, -(2n ** 70n), new Float(2), 2, -0, NaN];
    expect(String(run(PYTHON, ["-I", "-S", READER], encode(row)))).toBe(
      '["1970-01-01T00:00:01.500Z","/w==",null,-1180591620717411303424,2.0,2,-0.0,NaN]\n',
    );
  });

  it.each([
    ["the data is cut short", encode("hello").subarray(0, -1)],
    ["the body goes on after its value", fromHex("fffff3 2c0001")],
    [`it needs the model ${eventModel.id}, and those at hand are fffff`, encode(1, { model: eventModel })],
    ["values are nested more than 200 deep", encode([JSON.parse(nested(200))])],
    ["a date is outside the years 1 to 9999 that datetime holds", encode(new Date("+010000-01-01T00:00:00Z"))],
  ])("prints the values before a fault, and then says that %s", (problem, message) => {
    expect(script([], Buffer.concat([encode(7), message]))).toMatchObject({
      status: 1,
      stdout: "7\n",
      stderr: `read_terse: the message at byte ${encode(7).length}: ${problem}\n`,
    });
  });

  it.each([
    ["this is no Terse model", Buffer.from("{}\n{}\n")],
    ["the model has version 2, and this reader knows only version 1", modelFile.with(4, 2)],
    ["the model is damaged: its checksum is wrong", modelFile.subarray(0, -1)],
    ["the model has bytes left over", sealModel(Buffer.from([...modelFile.subarray(9), 0])).file],
    ["the model is larger than 262144 bytes", Buffer.alloc(2 ** 18 + 1)],
  ])("names the file where %s", (problem, bytes) => {
    const path = fileOf("bad.bjm", bytes);
    expect(script(["--model", path], "")).toMatchObject({ status: 1, stderr: `read_terse: ${path}: ${problem}\n` });
  });

  it("refuses two models with one id", () => {
    const models = Array.from({ length: 4000 }, (_, index) => modelWithChoices([[0, 5, varint(index ** 3)]], [], []));
    const lastWithId = new Map(models.map((model) => [model.id, model]));
    const first = models.find((model) => lastWithId.get(model.id) !== model);
    const args = [
      "--model",
      fileOf("one.bjm", first.file),
      "--model",
      fileOf("two.bjm", lastWithId.get(first.id).file),
    ];
    expect(script(args, "")).toMatchObject({ status: 1, stderr: expect.stringContaining("two models have the id") });
  });

  it("ends quietly when its pipe is closed", () => {
    const path = fileOf("long.terse", streamOf(new Array(200).fill("line".repeat(1000))));
    const args = ["-o", "pipefail", "-c", '"$0" "$1" "$2" | head -c 5', PYTHON, READER, path];
    expect(spawnSync("bash", args, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: '"line', stderr: "" });
  });
});
