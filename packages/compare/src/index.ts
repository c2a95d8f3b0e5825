export { InputError } from "./input/input-error.ts";
export { parseJson } from "./json/parse.ts";
export { type CompareOptions, compare, compareMessages } from "./measure/compare.ts";
export { type ComparedName as FormatName, comparedNames as formatNames } from "./measure/formats.ts";
export type { Breakdown, Comparison, Failure, Measurement, Result, Speed } from "./measure/results.ts";
