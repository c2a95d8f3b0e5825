/**
 * The most bytes that `encode` and `decode` may take, minified and gzipped. A format with no row has LEON's.
 * @type {Record<string, number>}
 */
export const BUDGETS = {
  binbone: 15435,
  binencode: 15007,
  kbjson: 15367,
  leon: 18069,
  msgpack: 23029,
  protoson: 15399,
  pson: 17233,
  terse: 30000,
  ubjson: 18773,
};

/** The same for MessagePack's small entry: 5.8 KiB. */
export const LITE_BUDGET = 5939;

/** Sources that only another import needs. What an option of `encode` or `decode` turns on has to be in the bundle. */
export const KEPT_OUT = [
  /\/(streams?|tokens|node|compat|classes|default)[./]/,
  /^core\/bytes\/byte-(reader|writer)\./,
  /^binbone\/(queue|typed)\//,
  /^binencode\/(bin|binary-buffer|binary-reader|serial)\./,
  /^columns\/(gatherer|inspect)\./,
  /^leon\/(channel|api\/channels|v1\.3)[./]/,
  /^msgpack\/(.*\/)?(dialects|extension-codec|lowlevel|pack|struct|timestamp-helpers|view)[./]/,
  /^protoson\/(sinks|sources)\./,
  /^pson\/(pairs|tally|train)\./,
  /^terse\/(inspect\.|train\/)/,
];
