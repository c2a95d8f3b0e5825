import { stringifyJson } from "../json/stringify.ts";

/** As far as deflate looks back. */
const WINDOW_SIZE = 32 * 1024;
/** A few long messages must not crowd out the others. */
const MAX_SAMPLE_LENGTH = WINDOW_SIZE / 2;

/**
 * A dictionary for deflate, made of whole messages. Half are spread over all, for the rare kinds. The other half are the
 * latest, and stand last, where a match costs the fewest bits.
 */
export function presetFrom(messages: unknown[]): string {
  const texts = [...new Set(messages.map((message) => stringifyJson(message).slice(0, MAX_SAMPLE_LENGTH)))];
  let latest = "";
  while (texts.length > 0 && latest.length < WINDOW_SIZE / 2) latest = texts.pop() + latest;
  const stride = Math.max(1, texts.reduce((total, { length }) => total + length, 0) / (WINDOW_SIZE / 2));
  const spread = texts.filter((_, index) => index % stride < 1).join("");
  const bytes = new TextEncoder().encode(spread + latest).subarray(-WINDOW_SIZE);
  // The cut may fall inside a character.
  return new TextDecoder().decode(bytes).replace(/^\ufffd+/, "");
}
