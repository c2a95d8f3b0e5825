import { UsageError } from "../base/usage-error.ts";
import { type BinaryFormat, codecOf, type Format, isBinary, type Shared } from "./format.ts";
import { type Direction, parseOptionValue } from "./options.ts";
import { binaryFormats } from "./table.ts";

/** One end of a conversion. */
export interface Side<Row extends Format = Format> {
  format: Row;
  shared: Shared;
  /** Those that the user gave, which outrank all others. */
  options?: CodecOptions;
}

export type CodecOptions = Record<string, unknown>;

/** The parts that reading or writing a file can need. Each has a flag of its name. */
export const SHARED_PARTS = ["dictionary", "template", "model"] as const;

export type FlaggedPart = (typeof SHARED_PARTS)[number];

export function isSharedPart(name: string | undefined): name is FlaggedPart {
  return SHARED_PARTS.includes(name as FlaggedPart);
}

export function formatSharing(part: FlaggedPart): BinaryFormat {
  return binaryFormats.find(({ shares }) => shares === part) as BinaryFormat;
}

/** Gives each shared part to the sides that cannot do without it, or else to the first side that can use it. */
export function sidesOf(ends: readonly Format[], given: Shared): Side[] {
  const sides: Side[] = ends.map((format) => ({ format, shared: {} }));
  for (const part of SHARED_PARTS) {
    const sharing = formatSharing(part);
    const needy = sides.filter(({ format }) => format === sharing);
    if (given[part] === undefined) {
      if (needy.length > 0 && !sharing.memorizes)
        throw new UsageError(`${sharing.name} needs --${part} FILE, which binjson train writes`);
      continue;
    }
    const user = sides.find(({ format }) => format.codec === sharing.codec);
    const names = ends.map(({ name }) => name).join(" or ");
    if (!user) throw new UsageError(`--${part} is for ${sharing.name}, and has no use for ${names}`);
    for (const side of needy.length > 0 ? needy : [user]) {
      side.shared = { [part]: given[part] };
      // A progressive dictionary may start from a given one, and a plain format becomes its variant that takes it.
      if (!side.format.remembers) side.format = sharing;
    }
  }
  return sides;
}

/** Gives the side the options that `name=value` settings spell, or throws a `UsageError` that lists the right ones. */
export function withOptions(side: Side, direction: Direction, settings: readonly string[] = []): Side {
  if (settings.length === 0) return side;
  const { format } = side;
  const flag = `--${direction}-option`;
  const takes = format.takes?.[direction] ?? {};
  const options: CodecOptions = {};
  for (const setting of settings) {
    // A name alone switches its option on.
    const [, name, text = "true"] = /^([^=]*)(?:=(.*))?$/s.exec(setting) as RegExpExecArray;
    if (!Object.hasOwn(takes, name)) {
      const names = Object.keys(takes).join(", ");
      throw new UsageError(`unknown ${flag} ${JSON.stringify(name)} for ${format.name}; choose from ${names}`);
    }
    options[name] = parseOptionValue(text, takes[name], `${flag} ${name}`);
  }
  if (!isBinary(format)) return { ...side, options };
  try {
    const { codec, options: own } = codecOf(format, side.shared);
    codec[direction === "encode" ? "createEncoder" : "createDecoder"]({ ...own, ...options });
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(`${flag}: ${error.message}`) : error;
  }
  return { ...side, options };
}

/** An encoder refuses what a decoder would not read by default, unless it is given the higher limit too. */
const SHARED_LIMITS = ["maxKeyCollisions", "maxMapLength", "maxVarintLength"];

/** Lets the target write what the source's options let in. */
export function withLimitsOf(source: Side, target: Side): Side {
  const limits = Object.entries(source.options ?? {}).filter(([name]) => SHARED_LIMITS.includes(name));
  return limits.length > 0 ? { ...target, options: { ...Object.fromEntries(limits), ...target.options } } : target;
}
