// The Node-only part of `internal.ts`, and no public API either.

export type { NodeEntry } from "./node/entry.ts";
export { nodeEntryWith } from "./node/entry.ts";
export type { FileOptions, Values } from "./node/files.ts";
export { gunzipped, gzipped } from "./node/gzip.ts";
export { PacedTransform } from "./node/paced-transform.ts";
export { replaceFile } from "./node/replace-file.ts";
export type { NodeStreamOptions } from "./node/streams.ts";
