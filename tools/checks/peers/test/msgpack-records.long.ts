import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { Decoder, decode, Encoder, encode } from "@binjson/msgpack";
import { createDecodeStream, createEncodeStream } from "@binjson/msgpack/node";
import fc from "fast-check";
import { Packr, PackrStream, UnpackrStream } from "msgpackr";
import { describe, expect, it, onTestFinished } from "vitest";
import { fromHex } from "../../contract/kit/hex.ts";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

const RECORDS = { useRecords: true };
const shapes = (count, prefix = "key") =>
  Array.from({ length: count }, (_, index) => ({ [prefix + index]: index, inner: { id: index } }));

describe("records beside msgpackr", () => {
  it.each(DOCUMENTS)("exchanges $name", ({ messages }) => {
    const packr = new Packr({ int64AsType: "number" });
    for (const message of messages) {
      expectSameJson(packr.unpack(encode(message, RECORDS)), message);
      expectSameJson(decode(packr.pack(message), RECORDS), message);
    }
  });

  it.each([{}, { maxOwnStructures: 3 }, { maxOwnStructures: 100 }])(
    "writes the same bytes for 300 shapes with %j",
    (more) => {
      const value = [...shapes(300), ...shapes(300).reverse(), { none: undefined }, {}];
      const theirs = new Packr({ ...more }).pack(value);
      expectSameBytes(encode(value, { ...RECORDS, ...more }), theirs);
      expect(decode(theirs, RECORDS)).toStrictEqual(value);
    },
  );

  it("exchanges generated sequences that reuse ids while records are open", () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: 0, max: 200 }),
        fc.array(tie("value"), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom("a", "b", "c", "7", "é"), tie("value"), { noNullPrototype: true }),
      ),
    }));
    const exchanges = (values, maxOwnStructures) => {
      const options = () => ({ sequential: true, maxOwnStructures });
      const pairs = [
        [new Encoder(options()), new Packr(options())],
        [new Packr(options()), new Decoder(options())],
      ];
      for (const [from, to] of pairs) expect(values.map((one) => to.decode(from.encode(one)))).toEqual(values);
    };
    fc.assert(fc.property(fc.array(value), fc.constantFrom(1, 2, 64), exchanges), { seed: 5, numRuns: 200 });
  });

  it("exchanges a stream with more shapes than ids", async () => {
    const values = [...shapes(200), ...shapes(200).reverse()];
    const through = (first, second) => Readable.from(values).pipe(first).pipe(second).toArray();
    expect(await through(createEncodeStream(RECORDS), new UnpackrStream())).toEqual(values);
    expect(await through(new PackrStream(), createDecodeStream(RECORDS))).toEqual(values);
  });

  it.each([32, 40, 200])("shares %i structures, and defines the rest in each message", (maxSharedStructures) => {
    const values = [...shapes(250), shapes(300)];
    const [ours, theirs] = [Encoder, Packr].map((Class) => {
      let held = "[]";
      const getStructures = () => JSON.parse(held);
      const saveStructures = (structures) => {
        held = JSON.stringify(structures);
      };
      const encoder = new Class({ getStructures, saveStructures, maxSharedStructures });
      return { messages: values.map((value) => encoder.encode(value)), getStructures };
    });
    expect(ours.getStructures()).toHaveLength(maxSharedStructures);
    expect(ours.getStructures()).toEqual(theirs.getStructures());
    for (const [Class, { messages, getStructures }] of [
      [Packr, ours],
      [Decoder, theirs],
      [Decoder, ours],
    ]) {
      const decoder = new Class({ getStructures });
      expect(messages.map((bytes) => decoder.decode(bytes))).toEqual(values);
    }
  });

  it("writes two-byte ids that msgpackr can follow while the store is nearly empty", () => {
    const value = [...shapes(3), ...shapes(3)];
    const bytes = encode(value, { getStructures: () => [["id"]], maxSharedStructures: 100 });
    expect(new Packr({ getStructures: () => [["id"]] }).unpack(bytes)).toEqual(value);
  });

  it.each(["binjson", "msgpackr"])("shares one store with a second process that runs %s", async (other) => {
    const folder = mkdtempSync(join(tmpdir(), "binjson-store-"));
    const script = new URL("./msgpack-store-process.mjs", import.meta.url);
    const children = ["binjson", other].map((library, index) =>
      fork(script, [folder, library, index], { execArgv: [] }),
    );
    onTestFinished(() => {
      for (const child of children) child.kill();
      rmSync(folder, { recursive: true, force: true });
    });
    const replies = () => Promise.all(children.map(async (child) => (await once(child, "message"))[0]));
    await replies();
    const values = [shapes(80, "left"), shapes(80, "right")];
    for (const [index, child] of children.entries()) child.send(values[index]);
    const results = await replies();
    expect(results[0].conflicts + results[1].conflicts).toBeGreaterThan(0);
    const getStructures = () => JSON.parse(readFileSync(join(folder, "structures.json"), "utf8"));
    for (const decoder of [new Decoder({ getStructures }), new Packr({ getStructures })]) {
      expect(results.map(({ messages }) => messages.map((bytes) => decoder.decode(fromHex(bytes))))).toEqual(values);
    }
  });
});
