/**
 * The most that `encode` and `decode` may take, minified and gzipped, in KiB.
 * @type {Record<string, number>}
 */
export const BUDGETS = {
  binbone: 12,
  binencode: 12,
  kbjson: 12,
  leon: 15,
  msgpack: 19,
  protoson: 12,
  pson: 14,
  ubjson: 15,
};

/** Sources that only another import needs. What an option of `encode` or `decode` turns on has to be in the bundle. */
export const KEPT_OUT = [
  /\/(streams?|tokens|node|compat|classes|default|original)[./]/,
  /^core\/bytes\/byte-(reader|writer)\./,
  /^binbone\/(queue|typed)\//,
  /^binencode\/(bin|binary-buffer|binary-reader|serial)\./,
  /^leon\/(channels?|table-tokens|v1\.3)[./]/,
  /^msgpack\/(extension-codec|little-endian|lowlevel|pack|struct|timestamp-helpers|view)[./]/,
  /^protoson\/(sinks|sources)\./,
  /^pson\/(pairs|tally|train)\./,
];
