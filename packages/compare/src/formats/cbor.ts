import type { Ends } from "./format.ts";
import { guarded } from "./outside.ts";

export const CBOR_CODE = {
  imports: 'import * as cbor from "cborg";',
  encode: "cbor.encode(value, { mapSorter: () => 0 })",
  decode: "cbor.decode(bytes)",
};

/** A comparison measures the library as a program would call it. */
export async function loadCbor(): Promise<() => Ends> {
  const { decode, encode } = await import("cborg");
  // By default it sorts keys.
  const options = { mapSorter: () => 0 };
  return () => guarded("cbor", { encode: (value) => encode(value, options), decode });
}
