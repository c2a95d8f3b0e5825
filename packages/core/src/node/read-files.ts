/// <reference types="node" />
import { open } from "node:fs/promises";
import { DecodeError } from "../base/errors.ts";
import { DEFAULT_MAX_BUFFER_SIZE, hookOption, limitOption, type StreamOptions } from "../base/options.ts";
import { pullValues } from "../stream/async-values.ts";
import { Splitter } from "../stream/splitter.ts";
import { readerFor, type Wire } from "../stream/wire.ts";
import { abortable, asAbortError } from "./abortable.ts";
import { isDamage, unpacked } from "./archive/archive.ts";
import { Lookahead } from "./archive/lookahead.ts";
import type { Piece } from "./archive/members.ts";
import { askedCompression, type FileOptions, type ReadValuesOptions } from "./file-options.ts";
import { originOf } from "./file-origin.ts";
import { RunValues } from "./run-values.ts";
import { storedCompression } from "./stored-compression.ts";

/** Opens the file only when a piece is asked for, so that an unused generator holds nothing. */
async function* contentOf(
  wire: Wire<never, unknown>,
  path: string | URL,
  options: FileOptions & StreamOptions = {},
): AsyncGenerator<Piece | DecodeError, void, undefined> {
  const file = await open(path);
  try {
    const input = new Lookahead(await originOf(file, options.signal));
    const asked = askedCompression(path, options);
    const isGuessed = options.gzip === undefined;
    const compression = isGuessed ? await storedCompression(input, asked, { wire, options }) : asked;
    const advice = isGuessed ? `; if it only starts like ${compression}, pass gzip: false` : "";
    yield* unpacked(input, { label: wire.name, compression, advice });
  } finally {
    await file.close();
  }
}

export async function readOne<Decode>(
  wire: Wire<never, Decode>,
  path: string | URL,
  options?: Decode & StreamOptions & FileOptions,
): Promise<unknown> {
  const decoder = wire.createDecoder(options);
  const maxSize = limitOption("maxBufferSize", options?.maxBufferSize, DEFAULT_MAX_BUFFER_SIZE);
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const piece of abortable(contentOf(wire, path, options), options?.signal)) {
      if (isDamage(piece)) throw piece;
      size += piece.bytes.length;
      if (size > maxSize) {
        const reason = `the file holds more than ${maxSize} bytes`;
        const details = { reason, option: "maxBufferSize" };
        throw new DecodeError("limit", `${wire.name}: ${reason}; raise maxBufferSize`, 0, details);
      }
      chunks.push(piece.bytes);
    }
  } catch (error) {
    throw asAbortError(error, options?.signal);
  }
  const bytes = Buffer.concat(chunks);
  try {
    return decoder.decode(bytes);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const { reason = "the file holds more than one value", offset, value, rest } = error;
    // A hook that decodes a part of the file has errors of its own, which pass unchanged.
    if (rest === undefined || offset + rest.length !== size) throw error;
    // A decoder advises `decodeMulti`, and that takes no file.
    const { input } = readerFor(wire, options);
    input.open(bytes);
    throw input.error("trailing", reason, offset, "use readValues to read it all", { value, rest });
  }
}

export function readMany<Decode>(
  wire: Wire<never, Decode>,
  path: string | URL,
  options?: Decode & ReadValuesOptions,
): AsyncGenerator<unknown, void, undefined> {
  const values = new RunValues(new Splitter(wire, options), hookOption("onDamage", options?.onDamage));
  return pullValues(contentOf(wire, path, options), values, options?.signal);
}
