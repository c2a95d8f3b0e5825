import { BaseDecoder, BaseEncoder } from "@binjson/core/internal";
import { Reader } from "./decoder.ts";
import { Writer } from "./encoder.ts";
import { FastWriter } from "./fast-writer.ts";
import { hasReadOptions, withReadOptions } from "./option-reader.ts";
import { hasWriteOptions, withWriteOptions } from "./option-writer.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { usesRecords } from "./records/ids.ts";
import { RecordReader } from "./records/reader.ts";
import { RecordWriter } from "./records/writer.ts";

export const OptionWriter = /* @__PURE__ */ withWriteOptions(Writer);
const OptionRecordWriter = /* @__PURE__ */ withWriteOptions(RecordWriter, OptionWriter);
const OptionReader = /* @__PURE__ */ withReadOptions(Reader);
const OptionRecordReader = /* @__PURE__ */ withReadOptions(RecordReader);

/** The leanest writer that serves these options. */
export function writerClass(options: EncodeOptions): typeof Writer {
  if (usesRecords(options)) return hasWriteOptions(options) ? OptionRecordWriter : RecordWriter;
  return hasWriteOptions(options) ? OptionWriter : FastWriter;
}

/** The leanest reader that serves these options. */
export function readerClass(options: DecodeOptions): typeof Reader {
  if (usesRecords(options)) return hasReadOptions(options) ? OptionRecordReader : RecordReader;
  return hasReadOptions(options) ? OptionReader : Reader;
}

/** An encoder over any subclass of `Writer`. */
export class LeanEncoder extends BaseEncoder {
  constructor(options: EncodeOptions = {}, Class = writerClass(options)) {
    super(options, factory(Class, options));
  }
}

/** A decoder over any subclass of `Reader`. Unlike `Decoder`, it brings no stream code into a bundle. */
export class LeanDecoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}, Class = readerClass(options)) {
    super(factory(Class, options));
  }
}

function factory<Options, Made>(Class: new (options: Options, first?: Made) => Made, options: Options): () => Made {
  let first: Made | undefined;
  return () => {
    const made = new Class(options, first);
    first ??= made;
    return made;
  };
}

export const createEncoder = (options?: EncodeOptions): LeanEncoder => new LeanEncoder(options);
export const createDecoder = (options?: DecodeOptions): LeanDecoder => new LeanDecoder(options);
