import { EncodeError } from "@binjson/core";
import { KEEP_FLOATS } from "@binjson/core/internal";
import { type Difference, firstDifference } from "../base/difference.ts";
import { InputError } from "../base/input-error.ts";
import { counted } from "../base/words.ts";
import { codecOf, type Format, isBinary, plainOf } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import { stringifyJson } from "../json/stringify.ts";
import { type FitOptions, Fitter } from "./fit.ts";
import { LEFT_OUT, type Loss } from "./substitutes.ts";

const MAX_SHOWN_PATH = 200;

const CHANNEL_LOSSES: Record<Difference["kind"], Loss> = {
  order: { subject: "a key out of order", outcome: "takes its place in the template" },
  missing: { subject: "a key that the template lacks", outcome: "is left out" },
  value: { subject: "a value of another type than the template's", outcome: "takes that type" },
};

export interface ConverterOptions extends Pick<FitOptions, "floats" | "binary"> {
  isLossy: boolean;
  pretty?: boolean;
  /** Whether a message may hold `RawText`. */
  hasRawText?: boolean;
  /** The kinds of loss that an option has asked for, which need no `--lossy`. */
  allowed?: readonly Loss["kind"][];
}

/** Writes one message after another in the target's format. Unless it is lossy, it stops at the first loss. */
export class Converter {
  messages = 0;
  readonly #format: Format;
  readonly #isLossy: boolean;
  readonly #allowed: readonly Loss["kind"][];
  readonly #hasTemplate: boolean;
  readonly #fitter: Fitter;
  readonly #encode: (value: unknown) => Uint8Array | string;
  #gatherer?: { flush(): Uint8Array };
  /** By what was done, of which there are a few hundred kinds at most. */
  readonly #changes = new Map<string, { count: number; firstPlace: string }>();

  constructor(target: Side, { isLossy, floats, binary, pretty, hasRawText, allowed = [] }: ConverterOptions) {
    this.#format = target.format;
    this.#isLossy = isLossy;
    this.#allowed = target.options?.nulls === "omit" ? [...allowed, "null"] : allowed;
    this.#hasTemplate = target.shared.template !== undefined;
    // What a channel takes depends on the place, so its values are fitted to plain LEON and then checked whole.
    const plain = this.#hasTemplate ? plainOf(target.format) : target.format;
    const byteStrings = hasRawText && target.options?.utf8Strings !== false ? target.format.byteStrings : undefined;
    this.#fitter = new Fitter(plain, (loss, path) => this.#lose(loss, path), {
      // A template sets the type of each number.
      floats: this.#hasTemplate ? undefined : floats,
      binary,
      hasByteStrings: byteStrings !== undefined,
      encodeOptions: target.options,
    });
    this.#encode = this.#encoderFor(target, pretty ? "  " : "", {
      [KEEP_FLOATS]: floats !== undefined && !this.#hasTemplate,
      ...byteStrings,
    });
  }

  /** JSON comes as a line of text. */
  convert(message: unknown): Uint8Array | string {
    this.messages++;
    const value = this.#fitter.fit(message);
    try {
      return value === LEFT_OUT ? "" : this.#encode(value);
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
      // The library's own advice names options that only it has.
      const fault = error.reason ? `${this.#format.name}: ${error.reason} at ${shortened(error.path)}` : error.message;
      const advice = this.#hasTemplate ? "; it does not fit the template, so widen that or train it on this data" : "";
      throw new InputError(this.#inMessage(fault) + advice);
    }
  }

  /** The messages that were held back for a block. */
  flush(): Uint8Array | undefined {
    return this.#gatherer?.flush();
  }

  /** A line for each kind of change that was made. */
  changes(): string[] {
    return [...this.#changes].map(([change, { count, firstPlace }]) => {
      const others = count > 1 ? ` and in ${counted(count - 1, "more place")}` : "";
      return `${change} at ${firstPlace}${others}`;
    });
  }

  #encoderFor(
    { format, shared, options: given }: Side,
    indent: string,
    own: object,
  ): (value: unknown) => Uint8Array | string {
    if (!isBinary(format)) return (value) => `${stringifyJson(value, indent)}\n`;
    const { Gatherer } = format;
    if (Gatherer) {
      const gatherer = new Gatherer(given);
      this.#gatherer = gatherer;
      return (value) => gatherer.add(value);
    }
    const { codec, options } = codecOf(format, shared);
    const encoding = { ...options, pooled: true, extraFields: "ignore", ...given, ...own };
    const encoder = codec.createEncoder(encoding);
    if (!this.#hasTemplate) return (value) => encoder.encode(value);
    const decoder = codec.createDecoder({ ...options, ...given });
    return (value) => {
      const bytes = encoder.encode(value);
      if (bytes.length === 0)
        throw new InputError("this template's messages take no bytes, so a file cannot hold them");
      const difference = firstDifference(value, decoder.decode(bytes));
      if (difference) this.#lose(CHANNEL_LOSSES[difference.kind], () => difference.path);
      return bytes;
    };
  }

  #lose({ subject, outcome, kind }: Loss, path: () => string): void {
    const change = `${subject} ${outcome}`;
    const known = this.#changes.get(change);
    if (known) return void known.count++;
    const place = this.#inMessage(shortened(path()));
    if (!this.#isLossy && !this.#allowed.includes(kind)) {
      const other = otherWay(kind, this.#format);
      throw new InputError(
        `cannot write ${subject} as ${this.#format.name} at ${place}; with --lossy it ${outcome}${other}`,
      );
    }
    this.#changes.set(change, { count: 1, firstPlace: place });
  }

  #inMessage(text: string): string {
    return this.messages > 1 ? `${text} (message ${this.messages})` : text;
  }
}

function shortened(path: string): string {
  return path.length > MAX_SHOWN_PATH ? `${path.slice(0, MAX_SHOWN_PATH)}…` : path;
}

/** A flag with which the target holds the value after all. */
function otherWay(kind: Loss["kind"], { takes }: Format): string {
  if (kind === "binary") return ", or choose its form with --binary";
  const choice = kind === "nonFinite" && takes?.encode.nonFinite?.at(-1);
  return choice ? `, or keep it with --encode-option nonFinite=${choice}` : "";
}
