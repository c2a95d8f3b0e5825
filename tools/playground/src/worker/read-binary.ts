import { DecodeError } from "@binjson/core";
import {
  type BinaryFormat,
  binaryFormats,
  decodingOf,
  evidenceFor,
  formats,
  InputError,
  likeliest,
  measurer,
  textOf,
  variantOf,
  withCodec,
} from "../compare.ts";
import { TooLarge } from "./unpack.ts";

const HEAD_SIZE = 64 * 1024;
const PLAIN_FORMATS = binaryFormats.filter(({ plain }) => !plain);

/** Goes by the file's name, and then by its content. Gives `undefined` for text. */
export async function binaryFormatOf(name: string, bytes: Uint8Array): Promise<BinaryFormat | undefined> {
  const extension = /(\.[^.]+)?(?:\.gz)?$/.exec(name.toLowerCase())?.[1] ?? "";
  const head = bytes.subarray(0, HEAD_SIZE);
  const named = formats.find(({ extensions }) => extensions.includes(extension));
  if (named && !named.isText) return variantOf((await withCodec(named)) as BinaryFormat, head);
  if (textOf(head) !== undefined) return undefined;
  const isWhole = head.length === bytes.length;
  const all = PLAIN_FORMATS.map((format) => evidenceFor(variantOf(format, head), head, isWhole, {}));
  const likely = likeliest(all, isWhole).map(({ format }) => format);
  if (likely.length === 1) return likely[0];
  // JSON with a stray control character is best explained as JSON.
  if (likely.length === 0 && named) return undefined;
  if (likely.length === 0) throw new InputError("this is binary data, in no format that the page reads");
  const choices = likely.map(({ name, extensions }) => `${name} (${extensions[0]})`).join(" or ");
  throw new InputError(`this could be ${choices}; give the file its format's extension`);
}

/** The values, and about how large they are as JSON. That may be far more than the bytes, so it is held to `room`. */
export function readBinary(
  format: BinaryFormat,
  bytes: Uint8Array,
  room: number,
  onChange: (change: string) => void,
): { messages: unknown[]; size: number } {
  let size = 0;
  function weigh(value: unknown): void {
    const isLong = typeof value === "string" || value instanceof Uint8Array;
    size += isLong ? value.length + 2 : 2;
    if (size > room) throw new TooLarge();
    if (isLong || typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) value.forEach(weigh);
    else for (const entry of value instanceof Map ? value : Object.entries(value)) entry.forEach(weigh);
  }
  const { codec, options } = decodingOf({ format, shared: {} });
  const measurable = measurer(onChange);
  try {
    const messages = Array.from(codec.decodeMulti(bytes, options), (message) => {
      weigh(message);
      return measurable(message);
    });
    if (messages.length === 0) throw new InputError("the input is empty");
    return { messages, size };
  } catch (error) {
    throw error instanceof DecodeError ? new InputError(faultIn(format, error)) : error;
  }
}

function faultIn({ name }: BinaryFormat, { option, reason, offset }: DecodeError): string {
  const isShared = binaryFormats.some(({ shares }) => shares && shares === option);
  if (isShared) return `this is ${name} that needs its sender's ${option}; the binjson command can be given that`;
  return `not valid ${name}: ${reason} at byte ${offset}`;
}
