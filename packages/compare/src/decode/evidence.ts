import { faultOf } from "../base/faults.ts";
import type { BinaryFormat, Shared } from "../formats/format.ts";
import { formatNamed } from "../formats/table.ts";
import { isGap } from "../json/chars.ts";
import { encodingOf } from "../json/text.ts";
import { decodingOf } from "./decode.ts";

/** What one format makes of the first bytes. */
export interface Evidence {
  format: BinaryFormat;
  /** Whether it met no fault. */
  isSound: boolean;
  messages: number;
  /** The messages that are scalars or empty. Several formats read nearly any byte as one. */
  loose: number;
  startsWithContainer: boolean;
  /** The keys that read as names, which chance seldom gives. */
  names: number;
}

/** A few bytes can stand for a million empty items, and the head holds thousands of such messages. */
const MAX_EMPTY_ITEMS = 1000;
const MAX_ITEMS = 100_000;

/** Gives `undefined` for bytes that are no text. */
export function textOf(head: Uint8Array): string | undefined {
  const text = new TextDecoder(encodingOf(head)).decode(head);
  // In a legacy code page, two bytes may happen to spell one of the controls past ASCII.
  const controls = text.match(/\p{Cc}/gu) ?? [];
  return controls.every((char) => isGap(char.charCodeAt(0)) || char > "~") ? text : undefined;
}

export function variantOf(format: BinaryFormat, head: Uint8Array): BinaryFormat {
  const { lookalike } = format;
  return lookalike?.isUsedIn(head) ? (formatNamed(lookalike.name) as BinaryFormat) : format;
}

export function evidenceFor(format: BinaryFormat, head: Uint8Array, isWhole: boolean, shared: Shared): Evidence {
  const decoding = { maxEmptyItems: MAX_EMPTY_ITEMS, invalidUtf8: "replace" };
  const { codec, options } = decodingOf({ format, shared, options: decoding });
  const evidence = { format, isSound: true, messages: 0, loose: 0, startsWithContainer: false, names: 0 };
  const fault = faultOf(() => {
    const decoder = codec.createStreamDecoder(options);
    for (const value of decoder.feed(head)) {
      evidence.messages++;
      if (typeof value !== "object" || value === null || value instanceof Uint8Array) evidence.loose++;
      else if (Object.keys(value).length === 0 && !(value instanceof Map)) evidence.loose++;
    }
    if (isWhole) decoder.end();
  });
  if (fault?.option === "maxEmptyItems") evidence.messages++;
  else if (fault) evidence.isSound = false;
  faultOf(() => {
    let items = 0;
    for (const { kind, isKey, value, field } of codec.inspect(head, options)) {
      if (items === 0) evidence.startsWithContainer = ["array", "map", "record", "group"].includes(kind);
      const key = isKey ? value : field;
      if (typeof key === "string" && /^[^\p{Cc}\ufffd]+$/u.test(key)) evidence.names++;
      if (++items > MAX_ITEMS) break;
    }
  });
  return evidence;
}

/** The formats with the strongest kind of evidence. None, if all that any format finds is loose scalars. */
export function likeliest(all: Evidence[], isWhole: boolean): Evidence[] {
  const sound = all.filter(({ isSound }) => isSound);
  const structured = sound.filter(({ startsWithContainer, loose }) => startsWithContainer && loose === 0);
  const mostNames = Math.max(1, ...all.map(({ names }) => names));
  const named = all.filter(({ names }) => names === mostNames);
  const single = ({ messages }: Evidence): boolean => isWhole && messages === 1;
  const ranks = [
    // No other format has a signature and a length to agree with.
    sound.filter(({ format, startsWithContainer }) => format.hasSignature && startsWithContainer),
    structured.filter(single),
    structured.filter((evidence) => named.includes(evidence)),
    structured.filter(({ messages }) => messages > 0),
    sound.filter(single),
    named.filter(({ isSound }) => isSound),
    named.filter(({ startsWithContainer }) => startsWithContainer),
    structured,
    // One long string or binary item may outlast the head.
    sound.filter(({ messages }) => messages === 0),
  ];
  return ranks.find(({ length }) => length > 0) ?? [];
}
