import { nodeEntryWith } from "@binjson/core/internal/node";
import { STREAM_WIRE } from "./wire.ts";

export const { createDecodeStream, createEncodeStream, readFile, readValues, writeFile, writeValues } =
  nodeEntryWith(STREAM_WIRE);
