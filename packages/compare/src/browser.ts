// What the playground shares with the command. It is no public API, and nothing behind it imports `node:*`.

export { InputError, type InputWarning } from "./base/input-error.ts";
export { counted, percent, printable } from "./base/words.ts";
export { partOf } from "./compare/measure/breakdown.ts";
export { runTrials, type Trials } from "./compare/measure/compare.ts";
export { MessageCompressor } from "./compare/measure/message-compressor.ts";
export { isMeasured, type Method, type Subject } from "./compare/measure/results.ts";
export type { Compressor } from "./compare/measure/trial.ts";
export type { Table } from "./compare/report/columns.ts";
export { Breakdowns, Figures, Section, Sizes, VerdictCard } from "./compare/report/sections.tsx";
export { STYLES } from "./compare/report/styles.ts";
export { moduleNameFor } from "./compare/verdict/code.ts";
export { type Verdict, verdictOn } from "./compare/verdict/verdict.ts";
export { decodingOf } from "./decode/decode.ts";
export { evidenceFor, likeliest, textOf, variantOf } from "./decode/evidence.ts";
export { encodeAll, joined, openLink, type Use } from "./encode/link.ts";
export { measurer } from "./encode/measurable.ts";
export { type BinaryFormat, codecOf, isBinary, withCodec } from "./formats/format.ts";
export { filesOf, PARTS, type SharedFile } from "./formats/parts.ts";
export { binaryFormats, type FormatName, formatNamed, formats } from "./formats/table.ts";
export { describeItem, hexOf } from "./inspect/describe.ts";
export { loadInlineZstd } from "./io/zstd-inline.ts";
export { inspectJson } from "./json/items.ts";
export { messagesIn } from "./json/messages.ts";
export { EncodingFault, TextParts } from "./json/text.ts";
export { learn } from "./learn/learn.ts";
export { withStandIns } from "./learn/stand-ins.ts";
