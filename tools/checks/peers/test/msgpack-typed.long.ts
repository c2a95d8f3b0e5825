import { DecodeError, MessageReader, MessageWriter, struct, view } from "@binjson/msgpack";
import * as peer from "@msgpack/msgpack";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

const RUNS = { seed: 20240607, numRuns: 300 };

function unfold(item) {
  if (item.type === "array") return Array.from(item, unfold);
  if (item.type !== "map") return item.value();
  return Object.fromEntries(Array.from(item, ([key]) => [key, unfold(item.get(key))]));
}

function copyItem(reader, writer) {
  const type = reader.peekType();
  if (type !== "array" && type !== "map") return writer.write(reader.read());
  const count = type === "map" ? reader.readMapHeader() : reader.readArrayHeader();
  if (type === "map") writer.writeMapHeader(count);
  else writer.writeArrayHeader(count);
  for (let left = type === "map" ? count * 2 : count; left > 0; left--) copyItem(reader, writer);
  return writer;
}

describe.each(DOCUMENTS)("$name, as @msgpack/msgpack writes it", ({ messages }) => {
  const [message] = messages;

  it("is read through a view", () => {
    expectSameJson(unfold(view(peer.encode(message))), message);
  });

  it("is copied byte for byte, item by item", () => {
    const bytes = peer.encode(message);
    expectSameBytes(copyItem(new MessageReader(bytes), new MessageWriter()).finish(), bytes);
  });
});

describe("a struct beside @msgpack/msgpack", () => {
  const schema = {
    id: "int",
    displayName: "string",
    note: { type: "string", optional: true },
    on: "boolean",
    at: "date",
    data: "binary",
    scores: [{ type: "number", nullable: true }],
  };
  const fields = {
    id: fc.maxSafeInteger(),
    displayName: fc.string({ unit: "grapheme", maxLength: 40 }),
    note: fc.string(),
    on: fc.boolean(),
    at: fc.date({ min: new Date(-1e13), max: new Date(1e14), noInvalidDate: true }),
    data: fc.uint8Array(),
    // The peer writes -0 as 0.
    scores: fc.array(fc.option(fc.double().filter((score) => !Object.is(score, -0)))),
  };
  const requiredKeys = Object.keys(fields).filter((name) => name !== "note");
  const rows = fc.record(fields, { requiredKeys, noNullPrototype: true });
  const codecs = (as) => [true, false].map((compile) => struct(schema, { as, compile }));
  const inOrder = (row) => Object.keys(schema).map((name) => [name, row[name]]);

  it.each([
    ["map", (row) => peer.encode(Object.fromEntries(inOrder(row)), { ignoreUndefined: true })],
    ["array", (row) => peer.encode(inOrder(row).map(([, value]) => value))],
  ])("writes and reads the same bytes as a %s", (as, theirs) => {
    const both = codecs(as);
    const agrees = fc.property(rows, (row) => {
      for (const codec of both) {
        expectSameBytes(codec.encode(row), theirs(row));
        expect(codec.decode(theirs(row))).toEqual(row);
      }
    });
    fc.assert(agrees, RUNS);
  });

  it.each(["map", "array"])("gives the same outcome for a damaged %s, compiled or not", (as) => {
    const [compiled, interpreted] = codecs(as);
    function outcome(codec, bytes) {
      try {
        return codec.decode(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(DecodeError);
        return error.message;
      }
    }
    const agrees = fc.property(rows, fc.nat(), fc.nat(255), (row, place, byte) => {
      const bytes = compiled.encode(row);
      bytes[place % bytes.length] = byte;
      expect(outcome(compiled, bytes)).toStrictEqual(outcome(interpreted, bytes));
    });
    fc.assert(agrees, { ...RUNS, numRuns: 2000 });
  });
});
