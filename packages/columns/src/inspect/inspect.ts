import { type BytesLike, DecodeError, type WireItem } from "@binjson/core";
import { readWhole } from "@binjson/core/internal";
import type { DecodeOptions } from "../options.ts";
import { BlockReader } from "../read/block.ts";
import { readHeader } from "../read/header.ts";
import { Layout, VERSION } from "../tags.ts";
import { listColumns } from "./columns.ts";
import { ItemLister } from "./items.ts";
import { Surveyor } from "./survey.ts";

/**
 * Lists each block: its items, or its columns with the coding of each part. At a fault it throws, after all before it.
 * A block is first checked as the decoder checks it, and then listed only as fast as the caller reads.
 */
export function* inspect(bytes: BytesLike, options: DecodeOptions = {}): Generator<WireItem, void, undefined> {
  const readerOptions = { ...options, reviver: undefined, fields: undefined, where: undefined };
  const surveyor = new Surveyor(readerOptions);
  const reader = new BlockReader(readerOptions);
  const { input } = reader;
  surveyor.input.open(bytes);
  input.open(bytes);
  const { end } = input;
  for (let offset = 0; offset < end; offset = surveyor.input.offset) {
    const fault = faultIn(surveyor);
    input.confine(offset, end);
    const { layout, size } = readHeader(input);
    const type = `block of ${layout === Layout.Item ? "one item" : "columns"}, version ${VERSION}`;
    const bodyStart = input.offset;
    yield { offset, size: bodyStart - offset, depth: 0, kind: "group", type, isKey: false, bodySize: size };

    input.end = Math.min(end, bodyStart + size);
    const items = new ItemLister(reader, fault);
    if (layout === Layout.Item) yield* items.list(bodyStart, 1, 1);
    else yield* listColumns(surveyor.survey, bodyStart, items);
    if (fault) throw fault;
    reader.finish();
  }
}

function faultIn(surveyor: Surveyor): DecodeError | undefined {
  try {
    readWhole(surveyor);
    return undefined;
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}
