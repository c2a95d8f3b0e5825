import { InputError } from "../base/input-error.ts";

export const BINARY_FORMS = ["base64", "hex", "array", "tagged"] as const;

/** How binary goes into a format that has none. Only `tagged` can be told from other values on the way back. */
export type BinaryForm = (typeof BINARY_FORMS)[number];

const STRICT_UTF8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function spellBinary(bytes: Uint8Array, form: BinaryForm): unknown {
  if (form === "array") return Array.from(bytes);
  if (form !== "tagged") return Buffer.from(bytes).toString(form);
  const text = textIn(bytes);
  return text === undefined ? { $base64: spellBinary(bytes, "base64") } : { $utf8: text };
}

/** Without `Buffer`, since the playground fits keys too. */
export function textIn(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

export function isTagged(object: Record<string, unknown>, keys: string[]): boolean {
  return keys.length === 1 && (keys[0] === "$utf8" || keys[0] === "$base64") && typeof object[keys[0]] === "string";
}

/** The bytes of an object for which `isTagged` holds. */
export function untagged({ $utf8, $base64 }: Record<string, string | undefined>, path: () => string): Uint8Array {
  const [text, encoding] = $utf8 === undefined ? [$base64 as string, "base64" as const] : [$utf8, "utf8" as const];
  const bytes = Buffer.from(text, encoding);
  if (bytes.toString(encoding) !== text)
    throw new InputError(`the tagged binary at ${path()} is not valid ${encoding}`);
  return bytes;
}
