export { type CompressOptions, compare, compareFile, compareMessages } from "./compare/measure/compressed.ts";
