/**
 * The most that `encode` and `decode` may take, minified and gzipped, in KiB. These only stop growth: the goal is 8, and
 * 10 for MessagePack.
 * @type {Record<string, number>}
 */
export const BUDGETS = {
  binbone: 14.25,
  binencode: 13.75,
  kbjson: 14.25,
  leon: 16.75,
  msgpack: 21.75,
  protoson: 14.25,
  pson: 16,
  ubjson: 17.5,
};

/** Sources that only another import needs. What an option of `encode` or `decode` turns on has to be in the bundle. */
export const KEPT_OUT = [
  /\/(streams?|tokens|node|compat|classes|default)[./]/,
  /^core\/bytes\/byte-(reader|writer)\./,
  /^binbone\/(queue|typed)\//,
  /^binencode\/(bin|binary-buffer|binary-reader|serial)\./,
  /^leon\/(channels?|table-tokens|v1\.3)[./]/,
  /^msgpack\/(.*\/)?(dialects|extension-codec|lowlevel|pack|struct|timestamp-helpers|view)[./]/,
  /^protoson\/(sinks|sources)\./,
  /^pson\/(pairs|tally|train)\./,
];
