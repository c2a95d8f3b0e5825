// Spells what no encoder or trainer would write.
import { RangeEncoder } from "../src/coder/range-encoder.ts";
import { crc32 } from "../src/model/checksum.ts";
import { builtInLayout } from "../src/model/layout.ts";
import { layoutFor, Model } from "../src/model/model.ts";

/** A message of the built-in model, or of another. */
export function spelled(write, file?) {
  const { id, tables, plainTable, countTable, blank, root, text } = file
    ? layoutFor(Model.from(file))
    : builtInLayout();
  const coder = new RangeEncoder();
  coder.begin(tables);
  const plain = (kind, count?) => {
    coder.writeSymbol(blank.table, 0);
    coder.writeSymbol(plainTable, kind);
    if (count !== undefined) coder.writeCount(countTable, count);
  };
  write({ plain, coder, root, text, bytes: (bytes) => coder.writeBytes(bytes, 0, bytes.length) });
  const size = coder.finish();
  const header = [id >> 12, id >> 4, (id << 4) | Math.min(size, 15), ...(size < 15 ? [] : varint(size - 15))];
  return Uint8Array.from([...header, ...coder.digits.subarray(0, size)]);
}

const varint = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varint(value >>> 7)]);

/** A copy of a model file, with the checksum that its content needs. */
export function resealed(file) {
  const copy = Uint8Array.from(file);
  new DataView(copy.buffer).setUint32(5, crc32(copy.subarray(9)), true);
  return copy;
}

export const ROOT = [...varint(258), 1, ...Array(258).fill([0, 1]).flat()];

/** A model file with the strings "a", "b" and "", and these places, each as its bytes. */
export function modelFile(...places) {
  const text = [3, 1, 0x61, 1, 0x62, 0, 0, ...ROOT, ...Array(128).fill(1)];
  return resealed([0xc1, 0x42, 0x4a, 0x4d, 1, 0, 0, 0, 0, ...text, places.length, 0, ...places.flat()]);
}

/** A place with no links, and with equal weights for the escape and these choices. */
export function place(choices, fields = []) {
  const weights = Array(choices.length + 1).fill(1);
  return [fields.length, ...fields.flat(), 0, 0, 1, 0, choices.length, ...choices.flat(), ...weights, 0, 0];
}
