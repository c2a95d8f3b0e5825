import { ExtensionCodec, encode, MessageReader, MessageWriter, view } from "@binjson/msgpack";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { text } from "../../../tools/checks/contract/kit/samples.ts";

describe("MessageWriter", () => {
  it("writes headers, values and bytes that are already encoded", () => {
    const writer = new MessageWriter().writeMapHeader(2).write("a").writeArrayHeader(3).write({ b: 1 });
    writer.writeFloat32(0.5).writeFloat64(1).writeRaw(fromHex("a163 91c3"));
    expect(writer.length).toBe(26);
    expect(toHex(writer.finish())).toBe(hex("82 a161 93 81a16201 ca3f000000 cb3ff0000000000000 a163 91c3"));
    expect(toHex(writer.write(1).finish())).toBe("01");
  });

  it.each([
    [15, "9f", "8f"],
    [16, "dc0010", "de0010"],
    [65536, "dd00010000", "df00010000"],
    [2 ** 32 - 1, "ddffffffff", "dfffffffff"],
  ])("writes the narrowest header for %i", (count, array, map) => {
    const writer = new MessageWriter();
    expect([writer.writeArrayHeader(count).flush(), writer.writeMapHeader(count).flush()].map(toHex)).toEqual([
      array,
      map,
    ]);
  });

  it.each([-1, 1.5, 2 ** 32, Number.NaN, "1", 1n])("refuses the count %s", (count) => {
    expect(caught(() => new MessageWriter().writeMapHeader(count))).toMatchObject({ code: "range" });
  });

  it("refuses a float that is no number", () => {
    expect(caught(() => new MessageWriter().writeFloat32("1"))).toMatchObject({ code: "unsupported" });
  });

  it("flushes a container in parts, but does not finish one that lacks values", () => {
    const writer = new MessageWriter().writeArrayHeader(2);
    const first = writer.write(text(1000)).flush();
    expect(() => writer.finish()).toThrow("the headers announce 1 more value");
    expect(toHex(first) + toHex(writer.write(2).finish())).toBe(toHex(encode([text(1000), 2])));
  });

  it("writes nothing when a call throws", () => {
    const writer = new MessageWriter().writeArrayHeader(1);
    expect(caught(() => writer.write({ a: [1, new Set()] }))).toMatchObject({ code: "unsupported", path: "$.a[1]" });
    const codes = ["", "01 9201", "c1"].map((raw) => caught(() => writer.writeRaw(fromHex(raw))).code);
    expect(codes).toEqual(["truncated", "truncated", "invalid"]);
    expect(caught(() => writer.write([{ toJSON: () => writer.write(1) }]))).toMatchObject({ code: "unsupported" });
    expect(toHex(writer.write(7).finish())).toBe("9107");
  });

  it("passes the encoder's options on, and counts headers as depth", () => {
    const replacer = (_key, value) => (value instanceof Set ? value.size : value);
    const writer = new MessageWriter({ ignoreUndefined: true, replacer, maxDepth: 2 }).writeArrayHeader(1);
    expect(caught(() => writer.write([[]]))).toMatchObject({ code: "depth" });
    expect(toHex(writer.write({ a: undefined, b: new Set([9]) }).finish())).toBe(hex("91 81a16201"));
    writer.writeArrayHeader(1).writeArrayHeader(1);
    expect(caught(() => writer.writeArrayHeader(0))).toMatchObject({ code: "depth" });
  });
});

describe("MessageReader", () => {
  it("reads headers and values, and skips or cuts out the rest", () => {
    const reader = new MessageReader(fromHex("83 a161 92 01 9102 a162 81a17803 a163 9104 c0"));
    expect([reader.peekType(), reader.readMapHeader(), reader.read()]).toEqual(["map", 3, "a"]);
    expect([reader.readArrayHeader(), reader.read(), reader.read(), reader.read()]).toEqual([2, 1, [2], "b"]);
    reader.skip();
    expect([reader.read(), toHex(reader.readRaw()), reader.offset, reader.remaining]).toEqual(["c", "9104", 17, 1]);
    expect([reader.read(), caught(() => reader.peekType()).code]).toEqual([null, "truncated"]);
  });

  it("stays where it was when a call throws", () => {
    const reader = new MessageReader(fromHex("92 a1ff 07"));
    expect(caught(() => reader.readMapHeader())).toMatchObject({ code: "invalid", offset: 0 });
    expect(caught(() => reader.read())).toMatchObject({ code: "invalid", offset: 2 });
    reader.readArrayHeader();
    reader.skip();
    expect(reader.read()).toBe(7);
  });

  it("refuses a count that the input cannot hold, or the limits forbid", () => {
    expect(caught(() => new MessageReader(fromHex("ddffffffff")).readArrayHeader()).code).toBe("truncated");
    expect(caught(() => new MessageReader(encode([1, 2]), { maxArrayLength: 1 }).readArrayHeader()).code).toBe("limit");
  });

  it("counts open containers as depth", () => {
    const reader = new MessageReader(encode([[1], [[2]]]), { maxDepth: 2 });
    expect([reader.readArrayHeader(), reader.readArrayHeader(), reader.read()]).toEqual([2, 1, 1]);
    expect(caught(() => reader.read()).code).toBe("depth");
    expect([reader.readArrayHeader(), caught(() => reader.readArrayHeader()).code]).toEqual([1, "depth"]);
  });
});

it("counts an extension's position from the start of its message", () => {
  const extensionCodec = new ExtensionCodec();
  extensionCodec.register({
    type: 1,
    encode: (value) => (value instanceof Set ? (position) => Uint8Array.of(position) : null),
    decode: (data) => [data[0], data.byteOffset],
  });
  const whole = encode(["abc", new Set()], { extensionCodec });
  const writer = new MessageWriter({ extensionCodec }).write(1).writeArrayHeader(2).write("abc");
  const bytes = Buffer.concat([writer.flush(), writer.write(new Set()).finish()]);
  expect(toHex(bytes)).toBe(`01${toHex(whole)}`);

  const reader = new MessageReader(bytes, { extensionCodec });
  expect([reader.read(), reader.readArrayHeader(), reader.read(), reader.read()]).toEqual([1, 2, "abc", [11, 11 % 8]]);
  expect(view(whole, { extensionCodec }).at(1).value()).toEqual([11, 11 % 8]);
});
