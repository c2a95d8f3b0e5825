export { InputError } from "./base/input-error.ts";
export { type CompareOptions, compare, compareMessages } from "./compare/measure/compare.ts";
export type { Breakdown, Comparison, Failure, Measurement, Result, Speed } from "./compare/measure/results.ts";
export { type FormatName, formatNames } from "./formats/table.ts";
export { parseJson } from "./json/parse.ts";
