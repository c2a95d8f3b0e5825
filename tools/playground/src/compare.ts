// The playground shares these with the command. They are no public API, so it takes them from the source.
export { InputError, type InputWarning } from "../../../packages/compare/src/input/input-error.ts";
export { messagesIn } from "../../../packages/compare/src/input/messages.ts";
export { EncodingFault, TextParts } from "../../../packages/compare/src/input/text.ts";
export { describeItem, hexOf } from "../../../packages/compare/src/inspect/describe.ts";
export { inspectJson } from "../../../packages/compare/src/inspect/json-items.ts";
export { partOf } from "../../../packages/compare/src/measure/breakdown.ts";
export { runTrials } from "../../../packages/compare/src/measure/compare.ts";
export { binaryFormats, codecOf, type FormatName } from "../../../packages/compare/src/measure/formats.ts";
export { headOf } from "../../../packages/compare/src/measure/head.ts";
export { learn } from "../../../packages/compare/src/measure/learn.ts";
export { encodeAll, joined, openLink } from "../../../packages/compare/src/measure/link.ts";
export { type Comparison, isMeasured, type Measurement } from "../../../packages/compare/src/measure/results.ts";
export type { Compressor } from "../../../packages/compare/src/measure/trial.ts";
export { Breakdowns, Figures, Section, Sizes, VerdictCard } from "../../../packages/compare/src/report/sections.tsx";
export { STYLES } from "../../../packages/compare/src/report/styles.ts";
export { type Verdict, verdictOn } from "../../../packages/compare/src/verdict/verdict.ts";
export { counted, grouped, printable } from "../../../packages/compare/src/words.ts";
