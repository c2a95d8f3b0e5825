// What the playground shares with the command. It is no public API, and nothing behind it imports `node:*`.

export { InputError, type InputWarning } from "./base/input-error.ts";
export { counted, grouped, printable } from "./base/words.ts";
export { partOf } from "./compare/measure/breakdown.ts";
export { runTrials } from "./compare/measure/compare.ts";
export { MessageCompressor } from "./compare/measure/message-compressor.ts";
export { type Comparison, isMeasured, type Measurement } from "./compare/measure/results.ts";
export type { Compressor } from "./compare/measure/trial.ts";
export { Breakdowns, Figures, Section, Sizes, VerdictCard } from "./compare/report/sections.tsx";
export { STYLES } from "./compare/report/styles.ts";
export { moduleNameFor } from "./compare/verdict/code.ts";
export { type Verdict, verdictOn } from "./compare/verdict/verdict.ts";
export { encodeAll, joined, openLink, USES, type Use } from "./encode/link.ts";
export { codecOf, isBinary } from "./formats/format.ts";
export { filesOf } from "./formats/parts.ts";
export { type FormatName, fileFormats, formatNamed } from "./formats/table.ts";
export { describeItem, hexOf } from "./inspect/describe.ts";
export { inspectJson } from "./json/items.ts";
export { messagesIn } from "./json/messages.ts";
export { EncodingFault, TextParts } from "./json/text.ts";
export { headOf } from "./learn/head.ts";
export { learn } from "./learn/learn.ts";
export { withStandIns } from "./learn/stand-ins.ts";
