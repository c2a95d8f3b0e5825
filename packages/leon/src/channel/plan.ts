import type { Tokenizer } from "@binjson/core/internal";
import type { AnyOptions } from "../api/settings.ts";
import type { Reader } from "../decoder.ts";
import type { Dialect } from "../dialect.ts";
import { type Node, parseTemplate } from "./nodes.ts";
import { messageReader } from "./readers.ts";
import type { Read } from "./scalars.ts";
import { channelTokenizer } from "./tokens.ts";
import { messageWriter } from "./writers.ts";

type WriteMessage = ReturnType<typeof messageWriter>;

/** A channel's template and its code. Each direction is built once, when first used, for all encoders and streams. */
export class Plan {
  readonly root: Node;
  readonly options: AnyOptions;
  readonly isClassic: boolean;
  readonly takesNoBytes: boolean;
  /** The interpreted one, then the compiled one. */
  private readonly writers: WriteMessage[] = [];
  private readonly readers: Read[] = [];

  constructor(template: unknown, dialect: Dialect, options: AnyOptions) {
    this.root = parseTemplate(template, dialect);
    this.options = options;
    this.isClassic = dialect.isClassic;
    this.takesNoBytes = this.root.emptyItems > 0;
  }

  writer(compile: boolean): WriteMessage {
    this.writers[Number(compile)] ??= messageWriter(this.root, compile);
    return this.writers[Number(compile)];
  }

  reader(compile: boolean): Read {
    this.readers[Number(compile)] ??= messageReader(this.root, compile);
    return this.readers[Number(compile)];
  }

  tokenizer(reader: Reader): Tokenizer {
    return channelTokenizer(this.root, reader);
  }
}
