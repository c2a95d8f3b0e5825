import type { InputError } from "../input/input-error.ts";

/** Spells out the characters that would move the cursor, recolour the terminal or reorder the line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function reportBadInput(name: string, { message, line, column }: InputError): void {
  const place = line === undefined ? "" : `:${line}:${column}`;
  console.error(printable(`binjson: ${name}${place}: ${message}`));
  process.exitCode = 1;
}
