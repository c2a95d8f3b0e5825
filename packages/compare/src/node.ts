export { type CompressOptions, compare, compareFile, compareMessages } from "./measure/compressed.ts";
