import { text } from "node:stream/consumers";
import { DecodeError } from "@binjson/core";
import { Model } from "@binjson/terse";
import { InputError } from "../base/input-error.ts";
import { codecOf, type Shared } from "../formats/format.ts";
import { contentOfModule, isModuleName } from "../formats/parts.ts";
import { type FlaggedPart, formatSharing } from "../formats/sides.ts";
import { readChunks } from "./bytes.ts";
import { peek } from "./chunks.ts";
import { readMessages } from "./read.ts";

/** Reads a file or a module that `binjson train` wrote. */
export async function readShared(part: FlaggedPart, path: string): Promise<Shared> {
  const inModule = isModuleName(path) ? contentOfModule(await text(readChunks(path))) : undefined;
  if (part === "model")
    return readModel(typeof inModule === "string" ? Buffer.from(inModule, "base64") : await headAt(path));
  const value = inModule ?? (await onlyValueIn(path, part));
  if (part === "dictionary" && !(Array.isArray(value) && value.every((entry) => typeof entry === "string"))) {
    throw new InputError("a dictionary is a JSON array of strings, as binjson train writes it");
  }
  const shared: Shared = { [part]: value };
  try {
    const { codec, options } = codecOf(formatSharing(part), shared);
    codec.createEncoder(options);
  } catch (error) {
    throw error instanceof TypeError ? new InputError(`not a ${part}: ${error.message}`) : error;
  }
  return shared;
}

async function onlyValueIn(path: string, part: FlaggedPart): Promise<unknown> {
  const values: unknown[] = [];
  for await (const value of readMessages(path)) if (values.push(value) > 1) break;
  if (values.length > 1) throw new InputError(`a ${part} is one JSON value, as binjson train writes it`);
  return values[0];
}

/** A program may train a larger model than the default allows, and whoever names its file means it. */
const MAX_MODEL_SIZE = 4 * 1024 * 1024;

async function headAt(path: string): Promise<Uint8Array> {
  return (await peek(readChunks(path), ({ length }) => length > MAX_MODEL_SIZE)).head;
}

function readModel(bytes: Uint8Array): Shared {
  try {
    return { model: [Model.from(bytes, { maxSize: MAX_MODEL_SIZE })] };
  } catch (error) {
    throw error instanceof DecodeError ? new InputError(`not a Terse model: ${error.reason ?? error.message}`) : error;
  }
}
