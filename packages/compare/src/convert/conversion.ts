import { InputError } from "../base/input-error.ts";
import type { MessageReader, ValueOptions } from "../decode/reader.ts";
import { readerFor } from "../decode/values.ts";
import type { BinaryForm } from "../encode/binary-forms.ts";
import { Converter } from "../encode/converter.ts";
import { fromTagged } from "../encode/from-tagged.ts";
import { Target } from "../encode/target.ts";
import { toTagged } from "../encode/to-tagged.ts";
import type { Side } from "../formats/sides.ts";
import { MessageSplitter } from "../json/messages.ts";
import { JsonLines } from "../json/printer.ts";
import { Outbox, type Written } from "./output.ts";

/** What the flags say about values. It can be sent to another thread. */
export interface Settings {
  isLossy: boolean;
  keepsFloats: boolean;
  hasNoRecords: boolean;
  keepsRawText: boolean;
  tagged?: boolean;
  items?: boolean;
  pretty?: boolean;
  binary?: BinaryForm;
}

/** Who hears of what is met on the way. */
export type Listeners = Omit<ValueOptions, keyof Settings>;

/** A few bytes that point into a dictionary can stand for much text, so a chunk of input may give several of output. */
const CHUNK_SIZE = 256 * 1024;

export function targetFor(
  side: Side,
  { keepsFloats, pretty, tagged, keepsRawText }: Settings,
  hasRuns = false,
): Target {
  return new Target(side, { keepsFloats, pretty, hasRepeatedKeys: tagged, hasRawText: keepsRawText, hasRuns });
}

/** Takes one input, or a piece of it, to the target. */
export class Conversion {
  readonly source: Side;
  readonly target: Target;
  readonly settings: Settings;
  readonly reader: MessageReader;
  readonly converter: Converter;
  readonly outbox = new Outbox();

  constructor(source: Side, target: Target, settings: Settings, listeners: Listeners) {
    const { isLossy, keepsFloats, binary, tagged } = settings;
    const floats = keepsFloats ? (source.format.fractions === "unsized" ? "unsized" : "sized") : undefined;
    const allowed =
      source.options?.invalidUtf8 === "bytes" ? (["rawText", "longDecimal"] as const) : (["longDecimal"] as const);
    this.source = source;
    this.target = target;
    this.settings = settings;
    this.converter = new Converter(target, { isLossy, floats, binary, keepsRepeatedKeys: tagged, allowed });
    this.reader = readerFor(source, { ...listeners, ...settings, spell: this.converter.spell });
  }

  /** Whether another conversion could go on from here. */
  get isAtRest(): boolean {
    return this.reader instanceof MessageSplitter && this.reader.isAtRest && !this.target.holdsMessages;
  }

  /** All of the chunk's output is given at its end, so that a slow source is not held up. Call it without one at the end. */
  *feed(chunk?: Uint8Array): Generator<Written> {
    const { reader, outbox } = this;
    for (const message of chunk ? reader.feed(chunk) : reader.end()) {
      if (message instanceof JsonLines) {
        if (outbox.size > 0) yield outbox.take();
        this.converter.pass(message.ends.length);
        yield message;
      } else this.add(message);
      if (outbox.size >= CHUNK_SIZE) yield outbox.take();
    }
    if (outbox.size > 0) yield outbox.take();
  }

  /** Converts the message that the reader gave last, into the outbox. */
  add(message: unknown): void {
    const isFirst = this.converter.messages === 0;
    try {
      const { tagged } = this.settings;
      this.outbox.add(
        this.converter.convert(tagged ? this.#retagged(message) : message, !tagged && this.reader.isPlain),
      );
    } catch (error) {
      const position = isFirst ? undefined : this.reader.messagePosition;
      throw error instanceof InputError && position ? new InputError(error.message, position) : error;
    }
  }

  /** Only JSON has tags. */
  #retagged(message: unknown): unknown {
    const { format } = this.source;
    const value = format.isText ? fromTagged(message) : message;
    return this.target.side.format.isText ? toTagged(value, format) : value;
  }
}
