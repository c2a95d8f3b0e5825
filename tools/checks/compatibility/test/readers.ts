import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { fromHex } from "../../contract/kit/hex.ts";

/** The ways to open a case, by its `reader`. Each gets the entry's exports and the case, and gives a function of one row's bytes. */
export const readers = {
  decoder: ({ Decoder }, { options }) => bound(new Decoder(options)),
  function:
    ({ decode }, { options }) =>
    (bytes) =>
      decode(bytes, options),
  factory: ({ default: create }, { options }) => bound(create(options)),
  littleEndian: ({ littleEndianCodec }) => bound(littleEndianCodec),
  structures: ({ Decoder }, { shared }) => bound(new Decoder({ getStructures: () => shared })),
  struct: ({ struct }, { shared, options }) => bound(struct(shared, options)),
  models: ({ Decoder, Model }, { shared }) =>
    bound(new Decoder({ model: shared.map((hex) => Model.from(fromHex(hex))) })),
  staticPair: ({ StaticPair }, { shared }) => bound(new StaticPair(shared)),
  progressivePair: ({ ProgressivePair }, { shared }) => bound(new ProgressivePair(shared)),
  channel: ({ Channel }, { shared, options }) => bound(Channel(shared, options)),
  record:
    ({ Decoder }, { shared }) =>
    (bytes) =>
      new Decoder(bytes, { int64: "auto" }).readRecord({ fields: shared }),
  serial:
    ({ serial }) =>
    (bytes) =>
      serial.toJS(serial.decode(bytes)),
  file:
    ({ readFile }, { options }) =>
    (bytes) =>
      readFile(saved(bytes), options),
  fileOfValues:
    ({ readValues }, { options }) =>
    async (bytes) => {
      const values = [];
      for await (const value of readValues(saved(bytes), options)) values.push(value);
      return values;
    },
};

function bound(decoder) {
  return (bytes) => decoder.decode(bytes);
}

function saved(bytes) {
  const folder = mkdtempSync(join(tmpdir(), "binjson-stored-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "stored"), bytes);
  return join(folder, "stored");
}
