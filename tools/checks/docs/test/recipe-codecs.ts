import { createHash } from "node:crypto";

export const orderOf = (id) => ({ id, city: ["Zürich", "Oslo", "東京"][id % 3], paid: id % 2 === 0, note: "" });

/** In any format, it is past the kilobyte from which `compression()` works. */
export const LARGE = { ...orderOf(1), note: createHash("shake256", { outputLength: 3000 }).digest("hex") };

export const CODECS = [
  { name: "MessagePack", files: { "codec.ts": 'export { decode, encode } from "@binjson/msgpack";' } },
  {
    name: "a codec that remembers",
    files: {
      "codec.ts": `import { ProgressivePair } from "@binjson/pson";
        export const createCodec = () => new ProgressivePair();
        export const encode = (value: unknown) => createCodec().encode(value);
        export const decode = (bytes: Uint8Array) => createCodec().decode(bytes);`,
    },
  },
];
