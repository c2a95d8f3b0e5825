import type { InputError, InputWarning } from "../base/input-error.ts";
import { printable } from "../base/words.ts";

/** JSON's own escapes are those of `printable`, so the lines still mean the same. */
export function printableJson(lines: Uint8Array): string {
  return new TextDecoder().decode(lines).split("\n").map(printable).join("\n");
}

export function reportNote(name: string, message: string): void {
  report(name, { message }, "");
}

export function reportBadInput(name: string, error: InputError): void {
  report(name, error, "");
  process.exitCode = 1;
}

export function reportSkipped(name: string, error: InputError): void {
  report(name, error, "skipped: ");
}

export function reportWarning(name: string, warning: InputWarning): void {
  report(name, warning, "warning: ");
}

function report(name: string, { message, line, column }: InputWarning, label: string): void {
  const place = line === undefined ? "" : `:${line}:${column}`;
  // On a terminal, a progress bar may stand on this line.
  const wipe = process.stderr.isTTY && process.stderr.hasColors() ? "\r\x1b[K" : "";
  console.error(wipe + printable(`binjson: ${name}${place}: ${label}${message}`));
}
