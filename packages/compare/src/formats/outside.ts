// Other people's code may throw or return anything. As an `EncodeError`, that spoils only its own row of a comparison.

import { type Codec, EncodeError } from "@binjson/core";
import { asBytes, typeName } from "@binjson/core/internal";
import { printable } from "../base/words.ts";
import type { Ends, Format } from "./format.ts";

type Exports = Partial<Ends> & { codec?: Partial<Codec>; default?: Exports };

/** The row of a module that exports `codec`, or `encode` and `decode`. It has the codec's name if that is free. */
export async function outsideFormat(
  load: () => Promise<Exports>,
  label: string,
  taken: readonly string[],
): Promise<Format> {
  let name = label;
  let open: () => Ends;
  try {
    const module = await load();
    const source =
      module.codec ?? module.default?.codec ?? (module.encode && module.decode ? module : (module.default ?? {}));
    if ("name" in source && typeof source.name === "string" && source.name && !taken.includes(source.name))
      name = source.name;
    open = () => endsOf(source);
  } catch (error) {
    open = () => {
      throw error;
    };
  }
  name = printable(name);
  while (taken.includes(name)) name = `./${name}`;
  return { name, extensions: [], mayChangeValues: true, connect: () => guarded(name, attempt(name, open)) };
}

function endsOf(source: Partial<Codec> | Partial<Ends>): Ends {
  if ("createEncoder" in source && source.createEncoder && source.createDecoder) {
    const [encoder, decoder] = [source.createEncoder(), source.createDecoder()];
    return { encode: (value) => encoder.encode(value), decode: (bytes) => decoder.decode(bytes) };
  }
  if (typeof source.encode === "function" && typeof source.decode === "function") return source as Ends;
  throw new TypeError("the module exports neither codec, nor encode and decode");
}

export function guarded(name: string, ends: Ends): Ends {
  return {
    encode: (value) => attempt(name, () => bytesIn(settled(ends.encode(value)))),
    decode: (bytes) => attempt(name, () => settled(ends.decode(bytes))),
  };
}

function settled(output: unknown): unknown {
  if (!(output instanceof Promise)) return output;
  output.catch(() => {});
  throw new TypeError("encode and decode must not be async");
}

function bytesIn(output: unknown): Uint8Array {
  const bytes = asBytes(output);
  if (bytes) return bytes;
  throw new TypeError(`encode must give bytes, but gave ${typeName(output)}`);
}

function attempt<Output>(name: string, work: () => Output): Output {
  try {
    return work();
  } catch (error) {
    const text = error instanceof Error ? error.message : String(error);
    throw new EncodeError("unsupported", text.startsWith(`${name}: `) ? text : `${name}: ${text}`);
  }
}
