// Parts of core's own machinery, on each of which one package builds a feature. No public API either.

export { DEFAULT_MAX_BUFFER_SIZE, DEFAULT_MAX_DEPTH, DEFAULT_MAX_KEY_COLLISIONS } from "./base/options.ts";
export { keyText } from "./base/path.ts";
export { findZero } from "./bytes/find-zero.ts";
export { bufferClass } from "./bytes/node-buffer.ts";
export { applyReviver } from "./decode/reviver.ts";
export { Run } from "./decode/run.ts";
export { hasLoneSurrogate } from "./encode/distinct-keys.ts";
export { Nesting } from "./encode/nesting.ts";
export { applyReplacer } from "./encode/replacer.ts";
export { writeNative } from "./encode/value-writer.ts";
export { literalKey, storeSource } from "./shapes/generate.ts";
export { isAssignable } from "./shapes/objects.ts";
export { type KeepsEntries, ReadTree } from "./shapes/read-shapes.ts";
export { decodeAsyncWith } from "./stream/single-value.ts";
export { detached } from "./text/detached.ts";
export { isDelimited, UNTIL_ZERO } from "./tokens/token.ts";
