// Spells what no encoder or trainer would write.
import { RangeEncoder } from "../src/coder/range-encoder.ts";
import { crc32 } from "../src/model/checksum.ts";
import { builtInLayout } from "../src/model/layout.ts";

/** A message of the built-in model. */
export function spelled(write) {
  const { tables, plainTable, countTable, blank, text } = builtInLayout();
  const coder = new RangeEncoder();
  coder.begin(tables);
  const plain = (kind, count?) => {
    coder.writeSymbol(blank.table, 0);
    coder.writeSymbol(plainTable, kind);
    if (count !== undefined) coder.writeCount(countTable, count);
  };
  write({ plain, coder, text, bytes: (bytes) => coder.writeBytes(bytes, 0, bytes.length) });
  const size = coder.finish();
  const header = size < 15 ? [0xff, 0xff, 0xf0 + size] : [0xff, 0xff, 0xff, ...varint(size - 15)];
  return Uint8Array.from([...header, ...coder.digits.subarray(0, size)]);
}

const varint = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varint(value >>> 7)]);

/** A copy of a model file, with the checksum that its content needs. */
export function resealed(file) {
  const copy = Uint8Array.from(file);
  new DataView(copy.buffer).setUint32(5, crc32(copy.subarray(9)), true);
  return copy;
}

/** A model file with the strings "a", "b" and "", and these places, each as its bytes. */
export function modelFile(...places) {
  const text = [2, 0x61, 0x62, 3, 1, 1, 0, 0, 1, 1, 1, 1, 0, ...Array(192).fill(1)];
  return resealed([0xc1, 0x42, 0x4a, 0x4d, 1, 0, 0, 0, 0, ...text, places.length, 0, ...places.flat()]);
}

/** A place with no links, and with equal weights for the escape and these choices. */
export function place(choices, fields = []) {
  const weights = Array(choices.length + 1).fill(1);
  return [fields.length, ...fields.flat(), 0, 0, 1, 0, choices.length, ...choices.flat(), ...weights, 0, 0];
}
