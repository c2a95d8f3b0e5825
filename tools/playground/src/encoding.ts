import type { WireItem } from "@binjson/core";
import {
  codecOf,
  describeItem,
  encodeAll,
  type FormatName,
  formatNamed,
  headOf,
  hexOf,
  inspectJson,
  isBinary,
  joined,
  learn,
  openLink,
  partOf,
  printable,
} from "./compare.ts";

export interface Row {
  offset: number;
  hex: string;
  depth: number;
  /** Which part of the breakdown it belongs to, and so its colour. */
  part: string;
  meaning: string;
}

export interface Download {
  label: string;
  /** What follows the input's name. */
  suffix: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Encoding {
  rows: Row[];
  unlistedBytes: number;
  downloads: Download[];
}

const MAX_ROWS = 1000;
const MAX_HEX_BYTES = 12;

/** The same bytes that the comparison counted, but that JSON gets a line for each message. */
export async function encodingOf(name: FormatName, messages: unknown[]): Promise<Encoding> {
  const format = formatNamed(name);
  const [head] = await headOf(messages);
  const shared = learn(format, head.messages, head.isWhole);
  const parts = encodeAll(openLink(format, shared, "file"), messages);
  if (!isBinary(format)) {
    const isLines = parts.length > 1;
    const bytes = joined(isLines ? parts.flatMap((part) => [part, utf8("\n")]) : parts);
    const download = { label: "Download", suffix: isLines ? ".min.jsonl" : ".min.json", bytes };
    return { ...listing(inspectJson(bytes), bytes), downloads: [download] };
  }
  const bytes = joined(parts);
  const { codec, options } = codecOf(format, shared);
  const [extension] = format.extensions;
  const variant = name.slice(format.plain?.name.length ?? name.length).replace("-", ".");
  const downloads = [
    { label: "Download", suffix: variant + extension, bytes },
    ...Object.entries(shared).map(([part, value]) => ({
      label: `Download the ${part}`,
      suffix: `.${part}.json`,
      bytes: utf8(JSON.stringify(value)),
    })),
  ];
  return { ...listing(codec.inspect(bytes, options), bytes), downloads };
}

function listing(items: Iterable<WireItem>, bytes: Uint8Array): Omit<Encoding, "downloads"> {
  const rows: Row[] = [];
  for (const item of items) {
    const { offset, size, depth } = item;
    if (rows.length === MAX_ROWS) return { rows, unlistedBytes: bytes.length - offset };
    const hex = hexOf(bytes.subarray(offset, offset + size), MAX_HEX_BYTES);
    rows.push({ offset, hex, depth, part: partOf(item), meaning: printable(describeItem(item)) });
  }
  return { rows, unlistedBytes: 0 };
}

function utf8(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}
