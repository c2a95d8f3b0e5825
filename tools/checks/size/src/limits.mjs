/**
 * The most KiB that `encode` and `decode` may take, minified and gzipped. Each is about 5% above what was measured when it was set.
 * @type {Record<string, number>}
 */
export const BUDGETS = {
  binbone: 17,
  binencode: 16,
  columns: 24,
  kbjson: 16.5,
  leon: 19.5,
  msgpack: 25,
  protoson: 17,
  pson: 19.5,
  terse: 26,
  ubjson: 20.5,
};

/** The same for MessagePack's small entry. */
export const LITE_BUDGET = 6;

/**
 * Sources that only another import needs, as globs in `packages`. Each must match a file. What an option of `encode` or
 * `decode` turns on has to be in the bundle.
 */
export const KEPT_OUT = [
  ...["streams.ts", "tokens.ts", "node.ts", "compat.ts", "compat/**", "classes.ts", "default.ts"].map(
    (name) => `*/src/**/${name}`,
  ),
  ...inPackage("core", "cursors/**", "define/**", "node/**", "stream/**", "tokens/**"),
  ...inPackage("binbone", "queue/**", "typed/**"),
  ...inPackage("binencode", "bin.ts", "binary-buffer.ts", "binary-reader.ts", "serial.ts"),
  ...inPackage("columns", "gatherer.ts", "inspect/**"),
  ...inPackage("leon", "channel/**", "api/channels.ts", "v1.3/**"),
  ...inPackage("msgpack", "dialects/**", "lowlevel/**", "struct/**", "view/**", "api/pack.ts"),
  ...inPackage("msgpack", "extensions/extension-codec.ts", "extensions/timestamp-helpers.ts"),
  ...inPackage("protoson", "sinks.ts", "sources.ts"),
  ...inPackage("pson", "pairs.ts", "tally.ts", "train.ts"),
  ...inPackage("terse", "inspect.ts", "train/**"),
];

/** @param {string} id @param {string[]} globs */
function inPackage(id, ...globs) {
  return globs.map((glob) => `${id}/src/${glob}`);
}
