import { codec, Decoder, decode, StreamDecoder } from "@binjson/ubjson";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, toHex, utf8 } from "../../../tools/checks/contract/kit/hex.ts";
import { reads, spell } from "./notation.ts";

const viewOfItem = ({ array }, offset, byteLength) => new Uint8Array(array.buffer, offset, byteLength);

describe.each([
  ["int64Handling", "L", "<0000000000000107>", "0000000000000107", fromHex("0000000000000107")],
  ["highPrecisionNumberHandling", "H", "i<04>1.50", utf8("1.50"), "1.50"],
])("%s", (option, tag, body, content, raw) => {
  const item = tag + body;
  const bytes = fromHex(spell(`[${item}T]`));

  it('refuses the item with "error", and names the option', () => {
    const error = caught(() => decode(bytes, { [option]: "error" }));
    expect(error).toMatchObject({ name: "DecodeError", code: "invalid", message: expect.stringContaining(option) });
  });

  describe('as "skip"', () => {
    reads(
      [
        [item, undefined],
        [`[T${item}F]`, [true, false]],
        [`[$${tag}#i<02>${body}${body}`, []],
        [`{i<01>a${item}i<01>bT}`, { b: true }],
        [`{#i<02>i<01>aTi<01>b${item}`, { a: true }],
      ],
      { [option]: "skip" },
    );
  });

  describe('as "raw"', () => {
    reads(
      [
        [item, raw],
        [`[$${tag}#i<01>${body}`, [raw]],
      ],
      { [option]: "raw", useTypedArrays: true },
    );
  });

  it("gives a function the input and the item's place, in memory that it may keep", () => {
    const decoder = new Decoder({ [option]: (...given) => given });
    const inside = fromHex(`ff${toHex(bytes)}`).subarray(1);
    const results = [bytes, inside].map((source) => decoder.decode(source)[0]);
    decoder.decode(fromHex(spell(`[${"Z".repeat(20)}]`)));
    for (const [storage, offset, byteLength] of results) {
      expect([storage.array, storage.view.byteLength, offset + byteLength]).toEqual([
        bytes,
        bytes.length,
        bytes.length - 2,
      ]);
      expect(toHex(viewOfItem(storage, offset, byteLength))).toBe(content);
    }
  });

  it("calls a function once for each item of a stream, in any chunking", () => {
    const views = [];
    const decoder = new StreamDecoder({ [option]: (...given) => views.push(viewOfItem(...given)) });
    const values = [];
    for (let round = 0; round < 200; round++)
      for (const byte of bytes) values.push(...decoder.feed(Uint8Array.of(byte)));
    expect(values).toEqual(Array.from({ length: 200 }, (_, index) => [index + 1, true]));
    expect(new Set(views.map(toHex))).toEqual(new Set([content]));
  });

  it("lets a function's own error pass", () => {
    const mine = new RangeError("mine");
    const refuse = () => {
      throw mine;
    };
    expect(caught(() => decode(bytes, { [option]: refuse }))).toBe(mine);
  });

  it.each(["skip", "raw", viewOfItem])("rejects a cut item with %o", (handling) => {
    expect(caught(() => decode(fromHex(spell(item)).slice(0, -1), { [option]: handling })).code).toBe("truncated");
  });

  it("refuses a typo", () => {
    expect(() => new Decoder({ [option]: "ignore" })).toThrow(`the option ${option} must be "error"`);
  });
});

it("lists a high-precision item that is skipped, whatever its bytes are", () => {
  const [bytes, options] = [fromHex("48 6902 31ff"), { highPrecisionNumberHandling: "skip" }];
  expect(decode(bytes, options)).toBeUndefined();
  expect([...codec.inspect(bytes, options)].map(({ value }) => value)).toEqual(["1ÿ"]);
});
