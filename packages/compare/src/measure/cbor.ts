import { EncodeError } from "@binjson/core";

type Library = typeof import("cborg");
let library: Library | undefined;

/** Must come before `cborLink`. The library is an ES module, which only a comparison needs. */
export async function loadCbor(): Promise<void> {
  library ??= await import("cborg");
}

/** By default the library sorts keys. */
const OPTIONS = { mapSorter: () => 0 };

export const CBOR_CODE = `import * as cbor from "cborg";

export const encode = (value) => cbor.encode(value, { mapSorter: () => 0 });
export const decode = (bytes) => cbor.decode(bytes);`;

export function cborLink(): { encode(value: unknown): Uint8Array; decode(bytes: Uint8Array): unknown } {
  const { decode, encode } = library as Library;
  return { encode: typed((value) => encode(value, OPTIONS)), decode: typed(decode) };
}

/** The library refuses a value with a plain error. */
function typed<Input, Output>(convert: (input: Input) => Output): (input: Input) => Output {
  return (input) => {
    try {
      return convert(input);
    } catch (error) {
      throw new EncodeError("unsupported", `cbor: ${(error as Error).message.replace(/^CBOR \w+ error: /, "")}`);
    }
  };
}
