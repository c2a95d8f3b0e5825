import { formatPackages } from "@binjson/corpus";
import type { Format, Wire } from "./contenders.ts";

// Terse needs a model, and has a section of its own.
const OTHERS = formatPackages()
  .map((name) => name.replace("@binjson/", "").replace("kbjson", "bjson"))
  .filter((format) => format !== "msgpack" && format !== "terse");

export const FORMATS: Format[] = ["msgpack", ...OTHERS];
export const WIRES: Wire[] = ["msgpack", "msgpack-records", ...OTHERS];
