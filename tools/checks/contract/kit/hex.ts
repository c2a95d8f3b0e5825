/** Spaces and dashes may group the digits. The result is a plain `Uint8Array` that owns its buffer. */
export function fromHex(hex) {
  const digits = hex.replace(/[\s-]/g, "");
  // Buffer stops silently at a typo, which would make a test of bad input pass for the wrong reason.
  if (digits.length % 2 !== 0 || /[^0-9a-f]/.test(digits)) throw new Error(`not hex: ${hex.slice(0, 80)}`);
  return new Uint8Array(Buffer.from(digits, "hex"));
}

export function toHex(bytes) {
  return Buffer.from(bytes).toString("hex");
}

/** Hex as `toHex` spells it, so that expected bytes can be written in groups. */
export function hex(grouped) {
  return toHex(fromHex(grouped));
}

/** The hex of text in UTF-8. */
export function utf8(text) {
  return toHex(Buffer.from(text));
}
