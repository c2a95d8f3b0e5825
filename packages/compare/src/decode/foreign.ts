import { InputError } from "../base/input-error.ts";
import { OLD_UBJSON } from "../formats/relatives.ts";
import { contentExtension } from "../io/extensions.ts";

const BY_EXTENSION: Record<string, string | undefined> = {
  ".bson": "BSON",
  ".bjd": "BJData",
  ".bjdata": "BJData",
  ".jdb": "BJData",
  ".bnii": "BJData",
};

export function foreignFormat(name: string): InputError {
  return new InputError(`this looks like ${name}, which binjson does not read`);
}

export function foreignByName(path: string): string | undefined {
  return BY_EXTENSION[contentExtension(path)];
}

/** Signatures that no sound file of our formats is likely to have. */
export function foreignBySignature(head: Uint8Array): string | undefined {
  if (hasMarkedKey(Buffer.from(head.subarray(0, 300)).toString("latin1"))) return OLD_UBJSON;
  return isBson(Buffer.from(head)) ? "BSON" : undefined;
}

/** The early drafts gave a key the marker of a string, and libGDX's models still do. */
function hasMarkedKey(head: string): boolean {
  const [start, size] = /^\[*\{(?:s|S[iU])([^ -\xff])/.exec(head) ?? [];
  return (
    start !== undefined &&
    size !== "\0" &&
    new RegExp(`^[\\w .-]{${size.charCodeAt(0)}}`).test(head.slice(start.length))
  );
}

/** A document is its size, then a type and a name for each field, then a zero. */
function isBson(head: Buffer): boolean {
  const size = head.length < 5 ? 0 : head.readInt32LE();
  if (size === 5) return head.length === 5 && head[4] === 0;
  const startsWithField = head[4] >= 1 && head[4] <= 0x13 && /^[ -~]+\0/.test(head.toString("latin1", 5, 261));
  return size > 5 && size <= 2 ** 24 && startsWithField && (size > head.length || head[size - 1] === 0);
}

/** For content that none of our formats reads: the early drafts began a container with a letter and a count. */
export function foreignByStart(head: Uint8Array): string | undefined {
  return /^(?:[oO].{1,4}s|[aA].{1,4}[sBoa])/s.test(Buffer.from(head.subarray(0, 6)).toString("latin1"))
    ? OLD_UBJSON
    : undefined;
}
