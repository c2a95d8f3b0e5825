import type { DecodeOptions, EncodeOptions } from "../options.ts";
import { usesRecords } from "../records/ids.ts";

/** A record cannot be read or skipped apart from the values before it. */
export function refuseRecords(options: EncodeOptions | DecodeOptions): void {
  if (usesRecords(options)) throw new TypeError("the option useRecords needs whole messages; use encode and decode");
}

/** For those who compare keys as UTF-8. */
export function refuseLatin1({ utf8Strings, charSet }: EncodeOptions & DecodeOptions): void {
  if (utf8Strings !== false && charSet !== "ascii") return;
  throw new TypeError('views and structs need UTF-8; drop the options utf8Strings: false and charSet: "ascii"');
}
