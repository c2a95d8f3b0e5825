import { DecodeError, decodeMulti, Float, Model } from "@binjson/terse";
import { PYTHON, peerFile, run } from "./peers.ts";

export const REFUSED = "refused";

function describeFloat(value) {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return Number.isNaN(value) ? "NaN" : `float ${bytes.toString("hex")}`;
}

/** The notation of `peers/terse.py`. It tells an integer from a float, and shows every bit. */
export function describeValue(value) {
  if (value === null || typeof value === "boolean") return value;
  if (value === undefined) return "undefined";
  if (typeof value === "string") return `string ${value}`;
  if (typeof value === "bigint" || (Number.isSafeInteger(value) && !Object.is(value, -0))) return `integer ${value}`;
  if (typeof value === "number") return describeFloat(value);
  if (value instanceof Float) return describeFloat(value.value);
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (value instanceof Uint8Array) return `binary ${Buffer.from(value).toString("hex")}`;
  if (Array.isArray(value)) return value.map(describeValue);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [`.${key}`, describeValue(item)]));
}

const toHex = (bytes) => Buffer.from(bytes).toString("hex");

/** A case has model `files`, `streams` and maybe `maxItems`. It gives the values of each stream, where none is refused. */
export function readInPython(cases) {
  const lines = cases.map(({ files, streams, maxItems }) =>
    JSON.stringify({ models: files.map(toHex), streams: streams.map(toHex), options: { max_items: maxItems } }),
  );
  const output = run(PYTHON, ["-I", "-S", "-B", peerFile("terse.py")], lines.join("\n"));
  return JSON.parse(`[${String(output).trimEnd().split("\n")}]`);
}

function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof DecodeError) return REFUSED;
    throw error;
  }
}

export function readInLibrary(cases) {
  return cases.map(({ files, streams, maxItems }) =>
    unlessRefused(() => {
      const model = files.map((file) => Model.from(file));
      const options = { model, maxEmptyItems: maxItems, floats: "exact", int64: "bigint" };
      return streams.map((stream) => unlessRefused(() => describeValue([...decodeMulti(stream, options)])));
    }),
  );
}
