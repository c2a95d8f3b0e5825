export { InputError } from "./input/input-error.ts";
export { parseJson } from "./json/parse.ts";
export { type CompareOptions, compare, compareMessages } from "./measure/compare.ts";
export { type FormatName, formatNames } from "./measure/formats.ts";
export type { Comparison, Failure, Measurement, Result } from "./measure/results.ts";
