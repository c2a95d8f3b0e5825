// The loops over items and fields. The build copies them into each format that imports them, since one copy that served
// several formats in a process would see many classes at each call, and be slow for all.
// They reach the rest of core only through `internal.ts`, which is not copied.

export { newArray } from "./loops/arrays.ts";
export { enterBody, leaveBody } from "./loops/bodies.ts";
export { CountedReader } from "./loops/counted-reader.ts";
export { needsNoResolving, plainKeys, plainValues } from "./loops/fields.ts";
export { LoopWriter } from "./loops/loop-writer.ts";
export { OpenEndedReader } from "./loops/open-ended-reader.ts";
export { type RecordSpelling, resolveFields, writeRecord } from "./loops/records.ts";
export { SizedReader } from "./loops/sized-reader.ts";
export { SizedWriter } from "./loops/sized-writer.ts";
