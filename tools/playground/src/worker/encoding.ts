import type { WireItem } from "@binjson/core";
import {
  codecOf,
  describeItem,
  encodeAll,
  type FormatName,
  filesOf,
  hexOf,
  inspectJson,
  isBinary,
  joined,
  openLink,
  PARTS,
  partOf,
  printable,
  type SharedFile,
  type Subject,
  withCodec,
  withStandIns,
} from "../compare.ts";
import type { Measured } from "./analysis.ts";

export interface Row {
  offset: number;
  hex: string;
  depth: number;
  /** Which part of the breakdown it belongs to, and so its colour. */
  part: string;
  meaning: string;
}

export interface Encoding {
  rows: Row[];
  unlistedBytes: number;
  caveat?: string;
  downloads: SharedFile[];
}

const MAX_ROWS = 1000;
const MAX_HEX_BYTES = 12;

/** Lists the bytes as they were measured. The download is a file, whatever the use, so that the command reads it. */
export async function encodingOf(
  name: FormatName,
  { stem, messages, subjects }: Measured,
): Promise<Encoding | undefined> {
  const measured = subjects.find(({ format }) => format.name === name);
  if (!measured) return undefined;
  const { format, shared, use, result } = measured;
  // A format that is measured through a library has a codec only for files.
  const subject = { ...measured, format: await withCodec(format) };
  const values = messages.map((message) => withStandIns(message, format));
  const parts = encodeAll(openLink(format, shared, use), values);
  const inFile = use === "file" ? parts : encodeAll(openLink(format, shared, "file"), values);
  const isFlattered = format.memorizes && format.shares && result.sharedBytes > 0 && PARTS[format.shares].noun;
  return {
    ...listing(subject, isBinary(subject.format) && use !== "messages" ? [joined(parts)] : parts),
    caveat: isFlattered ? `Messages that the ${isFlattered} has learnt from take less than new ones will.` : undefined,
    downloads: filesFor(subject, inFile, stem),
  };
}

function filesFor({ format, shared }: Subject, parts: Uint8Array[], stem: string): SharedFile[] {
  if (format.isText && parts.length === 1) return [{ name: `${stem}.min.json`, bytes: parts[0] }];
  if (format.isText) return [{ name: `${stem}.min.jsonl`, bytes: joined(parts.flatMap((part) => [part, LINE_END])) }];
  if (!isBinary(format)) return [];
  const variant = format.name.slice(format.plain?.name.length ?? format.name.length).replace("-", ".");
  const file = { name: stem + variant + format.extensions[0], bytes: joined(parts) };
  const part = format.shares;
  return part && shared[part]
    ? [file, ...filesOf(part, shared, stem + (part === "model" ? ".bjm" : `.${part}.json`))]
    : [file];
}

const LINE_END = Uint8Array.of(0x0a);

/** Each part's offsets count from its own start. */
function listing(subject: Subject, parts: Uint8Array[]): Pick<Encoding, "rows" | "unlistedBytes"> {
  const rows: Row[] = [];
  let left = parts.reduce((total, { length }) => total + length, 0);
  for (const bytes of parts) {
    for (const item of itemsOf(subject, bytes)) {
      const { offset, size, depth } = item;
      if (rows.length === MAX_ROWS) return { rows, unlistedBytes: left - offset };
      const hex = hexOf(bytes.subarray(offset, offset + size), MAX_HEX_BYTES);
      rows.push({ offset, hex, depth, part: partOf(item), meaning: printable(describeItem(item)) });
    }
    left -= bytes.length;
  }
  return { rows, unlistedBytes: 0 };
}

/** A format without a tokenizer is listed by the message. */
function itemsOf({ format, shared }: Subject, bytes: Uint8Array): Iterable<WireItem> {
  if (format.isText) return inspectJson(bytes);
  if (!isBinary(format))
    return [
      { kind: "group", type: "message", offset: 0, size: bytes.length, depth: 0, isKey: false, bodySize: bytes.length },
    ];
  const { codec, options } = codecOf(format, shared);
  return codec.inspect(bytes, options);
}
