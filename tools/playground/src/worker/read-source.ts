import { EncodingFault, InputError, type InputWarning, messagesIn, TextParts } from "../compare.ts";
import type { Source } from "../request.ts";
import { binaryFormatOf, readBinary } from "./read-binary.ts";
import { contentOf, MAX_SIZE, TooLarge } from "./unpack.ts";

/** More than this makes a text box sluggish. */
const MAX_SHOWN = 200_000;

export interface Content {
  messages: unknown[];
  /** How many files gave them. */
  files: number;
  /** The formats of those that were binary. */
  formats: Set<string>;
  warnings: string[];
  /** The text of a lone file, if it is short enough to show. */
  text?: string;
  /** Why there is nothing to measure. */
  problem?: string;
}

/** As in the command, a bad file among several is reported, and the others are measured. */
export async function readSource(source: Source): Promise<Content> {
  const content: Content = { messages: [], files: 0, formats: new Set(), warnings: [] };
  const parse = (text: string, name?: string): unknown[] => [
    ...messagesIn(text, { keepsDecimals: true, onWarning: (warning) => content.warnings.push(placed(warning, name)) }),
  ];
  if (typeof source === "string") {
    if (source.trim() === "")
      return { ...content, problem: "There is nothing to measure. Paste JSON, open files, or try an example." };
    try {
      if (source.length > MAX_SIZE) throw new TooLarge();
      return { ...content, messages: parse(source) };
    } catch (error) {
      return { ...content, problem: explain(error) };
    }
  }
  let room = MAX_SIZE;
  const faults: string[] = [];
  for (const file of source) {
    try {
      const bytes = await contentOf(file, room);
      const format = await binaryFormatOf(file.name, bytes);
      const text = format ? "" : decoded(bytes);
      if (source.length === 1 && text.length <= MAX_SHOWN) content.text = text;
      const { messages, size } = format
        ? readBinary(format, bytes, room, (message) => content.warnings.push(placed({ message }, file.name)))
        : { messages: parse(text, file.name), size: bytes.length };
      for (const message of messages) content.messages.push(message);
      if (format) content.formats.add(format.name);
      content.files++;
      room -= size;
    } catch (error) {
      if (error instanceof TooLarge) return { ...content, problem: explain(error, file.name) };
      faults.push(explain(error, file.name));
    }
  }
  if (content.files === 0) return { ...content, problem: faults[0], warnings: faults.slice(1) };
  return { ...content, warnings: [...faults.map((fault) => `Left out: ${fault}`), ...content.warnings] };
}

function decoded(bytes: Uint8Array): string {
  const parts = new TextParts(bytes);
  return (parts.decode(bytes) + parts.decode()).replace(/^\ufeff/, "");
}

/** An error's own advice names flags, which the page does not have. */
export function explain(error: unknown, name?: string): string {
  if (error instanceof EncodingFault) return placed({ message: `${error.reason}; save it as UTF-8` }, name);
  return placed(error instanceof InputError ? { ...error, message: error.reason } : { message: String(error) }, name);
}

function placed({ message, line, column }: InputWarning, name?: string): string {
  const place = line !== undefined && `${name === undefined ? "Line" : "line"} ${line}, column ${column}`;
  return `${[name, place].filter(Boolean).join(", ") || "Your data"}: ${message}`;
}
