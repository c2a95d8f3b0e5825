export { compare, compareFile, compareMessages } from "./measure/compressed.ts";
