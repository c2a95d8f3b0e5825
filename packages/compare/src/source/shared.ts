import { InputError } from "../input/input-error.ts";
import { readMessages } from "../input/read.ts";
import { UsageError } from "../input/usage-error.ts";
import {
  type BinaryFormatName,
  binaryFormatNames,
  binaryFormats,
  codecOf,
  type FormatName,
  type Shared,
} from "../measure/formats.ts";

/** One end of a conversion. */
export interface Side<Name extends FormatName = FormatName> {
  format: Name;
  shared: Shared;
  /** Those that the user gave, which outrank all others. */
  options?: CodecOptions;
}

export type CodecOptions = Record<string, unknown>;

type Part = keyof Shared;

export const SHARED_PARTS: readonly Part[] = ["dictionary", "template"];

/** Reads a file that `binjson train` wrote. */
export async function readShared(part: Part, path: string): Promise<Shared> {
  const values: unknown[] = [];
  for await (const value of readMessages(path)) if (values.push(value) > 1) break;
  const [value] = values;
  if (values.length > 1) throw new InputError(`a ${part} is one JSON value, as binjson train writes it`);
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

/** Gives each shared part to the sides that cannot do without it, or else to the first side that can use it. */
export function sidesOf(formats: readonly FormatName[], given: Shared): Side[] {
  const sides: Side[] = formats.map((format) => ({ format, shared: {} }));
  for (const part of SHARED_PARTS) {
    const sharing = formatSharing(part);
    const needy = sides.filter(({ format }) => format === sharing);
    if (given[part] === undefined) {
      if (needy.length > 0) throw new UsageError(`${sharing} needs --${part} FILE, which binjson train writes`);
      continue;
    }
    const user = sides.find(({ format }) => format !== "json" && areKin(format, sharing));
    if (!user) throw new UsageError(`--${part} is for ${sharing}, and has no use for ${formats.join(" or ")}`);
    for (const side of needy.length > 0 ? needy : [user]) {
      side.shared = { [part]: given[part] };
      // A progressive dictionary may start from a given one, and a plain format becomes its variant that takes it.
      if (!binaryFormats[side.format as BinaryFormatName].remembers) side.format = sharing;
    }
  }
  return sides;
}

export function areKin(one: BinaryFormatName, other: BinaryFormatName): boolean {
  return binaryFormats[one].codec === binaryFormats[other].codec;
}

function formatSharing(part: Part): BinaryFormatName {
  return binaryFormatNames.find((name) => binaryFormats[name].shares === part) as BinaryFormatName;
}
