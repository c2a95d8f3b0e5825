import { text } from "node:stream/consumers";
import { InputError } from "../base/input-error.ts";
import { codecOf, type Shared } from "../formats/format.ts";
import { contentOfModule, isModuleName } from "../formats/parts.ts";
import { type FlaggedPart, formatSharing } from "../formats/sides.ts";
import { readChunks } from "./bytes.ts";
import { readMessages } from "./read.ts";

/** Reads a file or a module that `binjson train` wrote. */
export async function readShared(part: FlaggedPart, path: string): Promise<Shared> {
  const inModule = isModuleName(path) ? contentOfModule(await text(readChunks(path))) : undefined;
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
