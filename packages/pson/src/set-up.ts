import { Dictionary } from "./dictionary.ts";
import { Exclusions } from "./exclusions.ts";
import { type DecodeOptions, type EncodeOptions, SHARED } from "./options.ts";

type AnyOptions = EncodeOptions & DecodeOptions;

/** A constructor takes its options, or the original's `(dictionary, progressive, options)`. */
export type Arguments<Options> = [first?: Options | readonly string[] | null, progressive?: boolean, options?: Options];

const DICTIONARY_OPTIONS = ["dictionary", "progressive", "maxDictionarySize", "maxDictionaryChars"] as const;

/** What an encoder or a decoder works with: state of its own, or that of the option `pair`. */
export function setUp(
  args: Arguments<AnyOptions>,
  direction: "sent" | "received",
): { options: AnyOptions; dictionary: Dictionary; excludedObjects: Exclusions } {
  const options = optionsFrom(args);
  if (options.pair === undefined)
    return { options, dictionary: new Dictionary(options), excludedObjects: new Exclusions() };
  const shared = options.pair?.[SHARED];
  if (shared === undefined) throw new TypeError("the option pair must be a StaticPair or a ProgressivePair");
  const clash = DICTIONARY_OPTIONS.find((name) => options[name] !== undefined);
  if (clash) throw new TypeError(`the option ${clash} cannot go with pair, which has its own dictionary`);
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  return {
    options: { ...shared.options, ...given },
    dictionary: shared[direction],
    excludedObjects: shared.excludedObjects,
  };
}

function optionsFrom([first, progressive, options]: Arguments<AnyOptions>): AnyOptions {
  if (first && !Array.isArray(first)) return first as AnyOptions;
  return { ...options, dictionary: (first as string[] | null | undefined) ?? [], progressive: Boolean(progressive) };
}
