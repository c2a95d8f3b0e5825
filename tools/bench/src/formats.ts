import { formatPackages } from "@binjson/corpus";
import type { Format, Wire } from "./contenders.ts";

const OTHERS = formatPackages()
  .map((name) => name.replace("@binjson/", "").replace("kbjson", "bjson"))
  .filter((format) => format !== "msgpack");

export const FORMATS: Format[] = ["msgpack", ...OTHERS];
export const WIRES: Wire[] = ["msgpack", "msgpack-records", ...OTHERS];
