import { createRequire } from "node:module";
import { DecodeError } from "@binjson/msgpack";
import ours from "@binjson/msgpack/msgpack5";
import fc from "fast-check";
import peer from "msgpack5";
import { describe, expect, it } from "vitest";
import { caught } from "../../contract/kit/errors.ts";
import { fromHex, toHex } from "../../contract/kit/hex.ts";
import { chunksOf } from "../../contract/test/helpers.ts";
import { dates, SEEDED, throughStream, valuesOf } from "./adapter-values.ts";
import { expectSameBytes } from "./documents.ts";

const require = createRequire(import.meta.url);
const BufferList = createRequire(require.resolve("msgpack5"))("bl");

class Run {
  constructor(letter, size) {
    Object.assign(this, { letter, size });
  }
}

function withRuns(msgpack) {
  const encode = ({ letter, size }) => Buffer.alloc(size, letter);
  return msgpack.register(0x42, Run, encode, (bytes) => new Run(bytes.toString("utf8", 0, 1), bytes.length));
}

const runs = fc.integer({ min: 1, max: 300 }).map((size) => new Run("a", size));

describe("the msgpack5 adapter beside msgpack5", () => {
  it.each([{}, { forceFloat64: true }, { sortKeys: true }, { preferMap: true }, { compatibilityMode: true }])(
    "exchanges generated values with %o",
    (options) => {
      const [mine, theirs] = [ours, peer].map((create) => withRuns(create(options)));
      // In compatibilityMode the peer reads bytes as text, whatever they are.
      const reader = options.compatibilityMode ? withRuns(ours({ ...options, invalidUtf8: "replace" })) : mine;
      const check = (value) => {
        const bytes = theirs.encode(value);
        expectSameBytes(mine.encode(value), bytes);
        expect(reader.decode(bytes)).toStrictEqual(theirs.decode(bytes));
      };
      fc.assert(fc.property(valuesOf(dates, runs), check), SEEDED);
    },
  );

  it("is the factory itself to require, and has the members that Level looks for", () => {
    const msgpack = require("@binjson/msgpack/msgpack5")();
    const { encode, decode, buffer, type } = msgpack;
    expect(Object.keys(msgpack).sort()).toEqual(Object.keys(peer()).sort());
    expect([buffer, type]).toEqual([true, "msgpack5"]);
    expect(encode({ a: 1 }).slice().toString("hex")).toBe("81a16101");
    expect(decode(encode({ a: 1 }))).toEqual({ a: 1 });
  });
});

describe.each([
  ["the msgpack5 adapter", ours],
  ["msgpack5", peer],
])("%s", (_name, create) => {
  it("lets an encoder claim or pass a plain object, in its own instance alone", () => {
    const msgpack = create()
      .registerEncoder(
        (value) => "code" in value,
        ({ code }) => (code > 0 ? Buffer.of(5, code) : null),
      )
      .registerDecoder(5, (bytes) => `code ${bytes.readUInt8()}`);
    const bytes = msgpack.encode([{ code: 9 }, { code: 0 }]);
    expect(toHex(bytes)).toBe("92d4050981a4636f646500");
    expect(msgpack.decode(bytes)).toEqual(["code 9", { code: 0 }]);
    expect(() => create().decode(bytes)).toThrow("5");
  });

  it("leaves a Date to an encoder with disableTimestampEncoding", () => {
    const msgpack = create({ disableTimestampEncoding: true });
    msgpack.register(
      1,
      Date,
      (date) => msgpack.encode(date.getTime()),
      (bytes) => new Date(msgpack.decode(bytes)),
    );
    expect(toHex(msgpack.encode(new Date(7)))).toBe("d40107");
    expect(msgpack.decode(Buffer.from("d40107", "hex"))).toEqual(new Date(7));
  });

  it("takes one value at a time from a BufferList, and nothing of an incomplete one", () => {
    const { encode, decode, IncompleteBufferError } = create();
    const long = "x".repeat(50_000);
    const list = new BufferList(chunksOf(Buffer.concat([encode(1), encode(long), Buffer.of(0x92, 1)]), 1000));
    expect([decode(list), decode(list)]).toEqual([1, long]);
    expect(() => decode(list)).toThrow(IncompleteBufferError);
    expect([decode(list.append(Buffer.of(2))), list.length]).toEqual([[1, 2], 0]);
    expect(() => decode(list)).toThrow(IncompleteBufferError);
    expect(decode(Buffer.of(1, 2))).toBe(1);
  });

  it("writes a BufferList as binary, and an instance as its properties", () => {
    const instance = Object.assign(Object.create({ toJSON: () => 0 }), { a: 1, b: undefined, c() {} });
    expect(toHex(create().encode([new BufferList(Buffer.of(7)), instance]))).toBe("92c4010781a16101");
  });

  it.each([[undefined], [[undefined]], [Array(1)], [[() => 1]], [new Map([[1, undefined]])], [{ a: Symbol() }]])(
    "refuses %o",
    (value) => {
      expect(() => create().encode(value)).toThrow(Error);
    },
  );

  it("follows protoAction and the limits", () => {
    const bytes = Buffer.from(fromHex("82 a95f5f70726f746f5f5f 01 a161 9202 03"));
    expect(() => create().decode(bytes)).toThrow(/proto/);
    expect(Object.entries(create({ protoAction: "remove" }).decode(bytes))).toEqual([["a", [2, 3]]]);
    for (const name of ["maxDepth", "maxArrayLength", "maxMapLength"]) {
      expect(() => create({ protoAction: "ignore", [name]: 1 }).decode(bytes)).toThrow(/depth|limit|raise/);
      expect(create({ protoAction: "ignore", [name]: 2 }).decode(bytes).a).toEqual([2, 3]);
    }
    expect(() => create({ protoAction: "drop" })).toThrow(TypeError);
  });

  it.each([1, 1000])("exchanges streams with the other, in chunks of %i", async (size) => {
    const [sender, receiver] = [create, create === ours ? peer : ours].map((each) => withRuns(each()));
    const items = [{ a: [1.5] }, null, new Run("b", 3), Buffer.of(1)].map((value) => ({ value }));
    const bytes = Buffer.concat(await throughStream(items, sender.encoder({ wrap: true })));
    expect(await throughStream(chunksOf(bytes, size), receiver.decoder({ wrap: true }))).toStrictEqual(items);
    expect(await throughStream(await throughStream([1, "a"], sender.encoder()), receiver.decoder())).toEqual([1, "a"]);
  });
});

describe("where the msgpack5 adapter differs", () => {
  it("refuses an option by name", () => {
    expect(() => ours({ forceFloat32: true })).toThrow("does not support the option forceFloat32;");
    expect(() => ours().decoder({ header: true })).toThrow("does not support the option header;");
    expect(() => ours().registerDecoder(200, () => 1)).toThrow(TypeError);
  });

  it("keeps what the peer changes", () => {
    const { encode, decode } = ours({ compatibilityMode: true, protoAction: "ignore", disableTimestampEncoding: true });
    const value = [-0, 2n ** 60n + 1n, Buffer.of(0xff), JSON.parse('{"__proto__":{"a":1}}')];
    expect(decode(encode(value))).toEqual(value);
    expect(decode(encode(new Date(0)))).toBe("1970-01-01T00:00:00.000Z");
  });

  it("refuses a Set, and an extension without bytes", () => {
    const { encode } = ours().register(
      1,
      Run,
      () => undefined,
      () => 1,
    );
    expect(caught(() => encode({ at: new Set() }))).toMatchObject({ code: "unsupported", path: "$.at" });
    expect(caught(() => encode([new Run()]))).toMatchObject({ code: "unsupported", path: "$[0]" });
  });

  it("fails a stream that is cut or holds a bare null, which the peer ends silently", async () => {
    const msgpack = ours();
    await expect(throughStream([fromHex("9201")], msgpack.decoder())).rejects.toThrow(msgpack.IncompleteBufferError);
    await expect(throughStream([fromHex("c001")], msgpack.decoder())).rejects.toThrow(DecodeError);
  });
});
