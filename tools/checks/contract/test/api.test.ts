import { describe, expect, it } from "vitest";
import { formats } from "./formats.ts";
import { concat, decodeError, encodeError, expectSame, hex, range } from "./helpers.ts";

const SAMPLE = { id: 300, name: "some text", list: [0.1, "é", { deep: true }] };
/** Small and large messages take different ways in and out. */
const SIZES = [0, 2000, 10_000, 200_000];
const sampleOf = (size) => ({ ...SAMPLE, padding: "x".repeat(size) });

describe.each(formats)("$name", (format) => {
  const { encode, decode, decodeMulti, codec, Encoder, Decoder } = format.module;

  describe("encode", () => {
    it.each(SIZES)("returns a plain Uint8Array that owns its whole buffer, with %i bytes of padding", (size) => {
      for (const bytes of [encode(sampleOf(size)), new Encoder().encode(sampleOf(size))]) {
        expect(Object.getPrototypeOf(bytes)).toBe(Uint8Array.prototype);
        expect([bytes.byteOffset, bytes.buffer.byteLength]).toEqual([0, bytes.length]);
        encode("y".repeat(size + 100));
        expectSame(decode(bytes.buffer), sampleOf(size));
      }
    });

    it("writes the same bytes the first time and every later time", () => {
      const value = range(3, (id) => ({ neverSeenBefore: id, é: { neverSeenBefore: "x" } }));
      const encoder = new Encoder();
      expect(new Set(range(20, () => hex(encoder.encode(value)))).size).toBe(1);
    });

    it("does not carry one call's options over to the next", () => {
      encode(1, { maxDepth: 0, replacer: () => 2 });
      decode(encode(1), { maxDepth: 0, reviver: () => 2 });
      expectSame(decode(encode([1])), [1]);
    });
  });

  describe("a pooled Encoder", () => {
    it("puts small messages side by side in one slab", () => {
      const encoder = new Encoder({ pooled: true });
      const buffers = new Set(range(20, () => encoder.encode(SAMPLE).buffer));
      // The slab may fill up once on the way.
      expect(buffers.size).toBeLessThanOrEqual(2);
    });

    it("never overwrites a message, across slabs, large messages, failures and other encoders", () => {
      const encoders = range(2, () => new Encoder({ pooled: true }));
      const values = range(600, (index) => [index, sampleOf(index % 97 === 0 ? 70_000 : (index * 37) % 3000)]);
      const messages = values.map((value, index) => {
        if (index % 50 === 0) encodeError(() => encoders[0].encode([value, new Set()]));
        return encoders[index % 2].encode(value);
      });
      expectSame(
        messages.map((bytes) => decode(bytes)),
        values,
      );
    });

    it("gives a message that outgrows the slab a buffer of its own size, which later ones leave alone", () => {
      const encoder = new Encoder({ pooled: true });
      const values = range(3, (turn) => range(40_000, (index) => (index * 2_654_435_761 + turn) % 1_000_003));
      const messages = values.map((value) => encoder.encode(value));
      for (const bytes of messages) expect(bytes.buffer.byteLength).toBe(bytes.length);
      expect(messages.map(hex)).toEqual(values.map((value) => hex(encode(value))));
    });

    it("works after a message's slab was transferred", () => {
      const encoder = new Encoder({ pooled: true });
      const { buffer } = encoder.encode(SAMPLE);
      structuredClone(buffer, { transfer: [buffer] });
      expect(hex(encoder.encode(SAMPLE))).toBe(hex(encode(SAMPLE)));
    });
  });

  describe("decode", () => {
    it.each(SIZES)("reads only the bytes of a view, with %i bytes of padding", (size) => {
      const bytes = encode(sampleOf(size));
      const { buffer } = concat([0xc1, 0xc1, 0xc1], bytes, [0xc1, 0xc1]);
      for (const View of [Uint8Array, Int8Array, Uint8ClampedArray, DataView]) {
        const view = new View(buffer, 3, bytes.length);
        expectSame(decode(view), sampleOf(size));
        expectSame([...decodeMulti(view)], [sampleOf(size)]);
      }
    });

    it("reads all the bytes of a view with wider items", () => {
      const text = ["ab", "abc"].find((candidate) => encode(candidate).length % 2 === 0);
      expect(decode(new Uint16Array(encode(text).buffer))).toBe(text);
    });

    it("finds a transferred buffer truncated", () => {
      const bytes = encode(SAMPLE);
      const views = [bytes, bytes.buffer, new DataView(bytes.buffer)];
      structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
      for (const view of views) expect(decodeError(() => decode(view)).code).toBe("truncated");
    });

    it.each(SIZES)("neither changes its input nor depends on it later, with %i bytes of padding", (size) => {
      const value = [sampleOf(size), format.nativeBinary ? Uint8Array.of(1, 2, 3) : 0];
      const bytes = encode(value);
      const decoded = decode(bytes);
      expectSame(bytes, encode(value));
      bytes.fill(0);
      expectSame(decoded, value);
    });

    it("sees new content in a buffer that it has read before", () => {
      const decoder = new Decoder();
      const messageOf = (letter) => range(200, (index) => ({ [letter.repeat(6)]: letter.repeat(6) + index }));
      const bytes = encode(messageOf("a"));
      decoder.decode(bytes);
      bytes.set(encode(messageOf("b")));
      expectSame(decoder.decode(bytes), messageOf("b"));
    });

    if (format.nativeBinary) {
      it.skipIf(format.isCoded).each(SIZES)(
        "returns bytes as a view of the input with zeroCopy, with %i bytes of padding",
        (size) => {
          const input = concat([0, 0, 0], encode([sampleOf(size), Uint8Array.of(1, 2, 3)])).subarray(3);
          for (const [, blob] of [decode(input, { zeroCopy: true }), ...decodeMulti(input, { zeroCopy: true })]) {
            expect(blob.buffer).toBe(input.buffer);
            expectSame(blob, Uint8Array.of(1, 2, 3));
          }
        },
      );

      it("returns bytes in a buffer of their own without zeroCopy", () => {
        expect(decode(encode([Uint8Array.of(1, 2, 3)]))[0].buffer.byteLength).toBe(3);
      });
    }
  });

  describe("decodeMulti", () => {
    const values = [SAMPLE, 0, "", [], {}, false, sampleOf(5000), SAMPLE];
    const bytes = concat(...values.map((value) => encode(value)));

    it("yields values that are laid end to end", () => {
      expectSame([...decodeMulti(bytes)], values);
    });

    it("yields nothing for empty input", () => {
      expect([...decodeMulti(new Uint8Array(0))]).toEqual([]);
    });

    it("yields the complete values before it throws for a cut one", () => {
      const iterator = decodeMulti(bytes.subarray(0, -1));
      for (const value of values.slice(0, -1)) expectSame(iterator.next().value, value);
      expect(decodeError(() => iterator.next()).code).toBe("truncated");
    });

    it("shares its Decoder with other calls while it is paused or abandoned", () => {
      const decoder = new Decoder();
      const [first, second] = [decoder.decodeMulti(bytes), decoder.decodeMulti(bytes)];
      decoder.decodeMulti(bytes).next();
      for (const value of values) {
        expectSame(first.next().value, value);
        expect(decoder.decode(encode("in between"))).toBe("in between");
        expectSame(second.next().value, value);
      }
    });

    it("finds the rest truncated when the buffer is transferred between values", () => {
      const copy = bytes.slice();
      const iterator = decodeMulti(copy);
      iterator.next();
      structuredClone(copy.buffer, { transfer: [copy.buffer] });
      expect(decodeError(() => iterator.next()).code).toBe("truncated");
    });
  });

  describe("codec", () => {
    it("has the format's name", () => {
      expect(codec.name).toBe(format.name);
    });

    it("does what the package's functions and classes do, options included", () => {
      const double = (_, item) => (typeof item === "number" ? item * 2 : item);
      const bytes = encode([2]);
      expectSame(codec.encode([1], { replacer: double }), bytes);
      expectSame(codec.createEncoder({ replacer: double }).encode([1]), bytes);
      expectSame(codec.decode(bytes, { reviver: double }), [4]);
      expectSame(codec.createDecoder({ reviver: double }).decode(bytes), [4]);
      expectSame([...codec.decodeMulti(bytes, { reviver: double })], [[4]]);
    });
  });
});
