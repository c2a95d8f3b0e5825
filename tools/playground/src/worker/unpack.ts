import { Inflate, type ZStream } from "pako";
import { InputError, joined } from "../compare.ts";

/** The page holds the text, its values and every encoding at once. */
export const MAX_SIZE = 20 * 1024 * 1024;

export class TooLarge extends InputError {
  constructor() {
    super(`the page takes up to ${MAX_SIZE / 2 ** 20} MiB; the binjson command takes any size`);
  }
}

/** The content of a file, out of its gzip if it has one. It stops as soon as that passes `room`. */
export async function contentOf(file: File, room: number): Promise<Uint8Array> {
  if (file.size > room) throw new TooLarge();
  const bytes = new Uint8Array(
    await file.arrayBuffer().catch(() => {
      throw new InputError("it cannot be read; if it is a folder, open the files in it, and else open it again");
    }),
  );
  const startsWith = (...signature: number[]): boolean => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(0x1f, 0x8b)) return gunzipped(bytes, room);
  const other = startsWith(0x28, 0xb5, 0x2f, 0xfd) ? "zstd" : /\.br$/i.test(file.name) && "brotli";
  if (other) throw new InputError(`it is compressed with ${other}, and the page reads only gzip; unpack it first`);
  return bytes;
}

/** A browser's own `DecompressionStream` refuses a file of several members. */
function gunzipped(bytes: Uint8Array, room: number): Uint8Array {
  const inflate = new Inflate();
  const parts: Uint8Array[] = [];
  let [size, state] = [0, undefined as ZStream | undefined];
  inflate.onStart = (stream) => {
    state = stream;
  };
  inflate.onData = (part) => {
    size += part.length;
    if (size > room) throw new TooLarge();
    parts.push(part);
  };
  // pako stops at a zero after a member. Only padding may follow that.
  const isSound = inflate.push(bytes, true) && bytes.subarray(state?.next_in).every((byte) => byte === 0);
  if (!isSound) throw new InputError("the gzip data is damaged");
  return joined(parts);
}
