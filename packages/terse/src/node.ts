import { nodeEntryWith } from "@binjson/core/internal/node";
import { WIRE } from "./wire.ts";

export const { createDecodeStream, createEncodeStream, readFile, readValues, writeFile, writeValues } =
  nodeEntryWith(WIRE);
