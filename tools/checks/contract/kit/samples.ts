export const text = (length) => "x".repeat(length);
export const zeroBytes = (length) => new Uint8Array(length);
export const nulls = (length) => new Array(length).fill(null);

/** Distinct keys of five ASCII characters, none of them an array index. */
export const keys = (count) => Array.from({ length: count }, (_, index) => `k${index.toString(36).padStart(4, "0")}`);

/** An object with `keys(count)`, each of them null. */
export const nullFields = (count) => Object.fromEntries(keys(count).map((key) => [key, null]));
