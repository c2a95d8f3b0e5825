import { EncodeError } from "@binjson/core";
import { InputError } from "../input/input-error.ts";
import { stringifyJson } from "../json/stringify.ts";
import { firstDifference } from "../measure/difference.ts";
import { binaryFormats, codecOf } from "../measure/formats.ts";
import { knowsFloat } from "../source/floats.ts";
import type { Side } from "../source/shared.ts";
import { counted } from "../words.ts";
import { type FitOptions, Fitter } from "./fit.ts";
import { encodeWithFloats } from "./float-writer.ts";
import { LEFT_OUT, type Loss } from "./substitutes.ts";

const MAX_SHOWN_PATH = 200;

export interface ConverterOptions extends Pick<FitOptions, "floats" | "binary"> {
  isLossy: boolean;
  pretty?: boolean;
}

/** Writes one message after another in the target's format. Unless it is lossy, it stops at the first loss. */
export class Converter {
  messages = 0;
  readonly #format: string;
  readonly #isLossy: boolean;
  readonly #omitsNull: boolean;
  readonly #hasTemplate: boolean;
  readonly #fitter: Fitter;
  readonly #encode: (value: unknown) => Uint8Array | string;
  #gatherer?: { flush(): Uint8Array };
  /** By what was done, of which there are a few hundred kinds at most. */
  readonly #changes = new Map<string, { count: number; firstPlace: string }>();

  constructor(target: Side, { isLossy, floats, binary, pretty }: ConverterOptions) {
    this.#format = target.format;
    this.#isLossy = isLossy;
    this.#omitsNull = target.options?.nulls === "omit";
    this.#hasTemplate = target.shared.template !== undefined;
    // What a channel takes depends on the place, so its values are fitted to plain LEON and then checked whole.
    const plain = this.#hasTemplate ? "leon" : target.format;
    this.#fitter = new Fitter(plain, (loss, path) => this.#lose(loss, path), {
      // A template sets the type of each number.
      floats: this.#hasTemplate ? undefined : floats,
      binary,
      encodeOptions: target.options,
    });
    this.#encode = this.#encoderFor(target, pretty ? "  " : "");
  }

  /** JSON comes as a line of text. */
  convert(message: unknown): Uint8Array | string {
    this.messages++;
    const value = this.#fitter.fit(message);
    try {
      return value === LEFT_OUT ? "" : this.#encode(value);
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
      // The advice after the semicolon names options that only the library has.
      const advice = this.#hasTemplate ? "; it does not fit the template, so widen that or train it on this data" : "";
      throw new InputError(this.#inMessage(error.message.replace(/; [^;]*$/, "")) + advice);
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

  #encoderFor({ format, shared, options: given }: Side, indent: string): (value: unknown) => Uint8Array | string {
    if (format === "json") return (value) => `${stringifyJson(value, indent)}\n`;
    const { Gatherer } = binaryFormats[format];
    if (Gatherer) {
      const gatherer = new Gatherer(given);
      this.#gatherer = gatherer;
      return (value) => gatherer.add(value);
    }
    const { codec, options } = codecOf(format, shared);
    const encoder = codec.createEncoder({ ...options, pooled: true, extraFields: "ignore", ...given });
    const encode = (value: unknown): Uint8Array => encoder.encode(value);
    if (knowsFloat(format)) return encode;
    const decoding = { ...options, ...given };
    if (shared.template === undefined) {
      return (value) => encodeWithFloats(value, encode, (bytes) => codec.inspect(bytes, decoding));
    }
    const decoder = codec.createDecoder(decoding);
    return (value) => {
      const bytes = encoder.encode(value);
      if (bytes.length === 0)
        throw new InputError("this template's messages take no bytes, so a file cannot hold them");
      const difference = firstDifference(value, decoder.decode(bytes));
      if (difference) this.#lose(lossInChannel(difference), () => difference.slice(0, difference.lastIndexOf(": ")));
      return bytes;
    };
  }

  #lose({ subject, outcome }: Loss, path: () => string): void {
    const change = `${subject} ${outcome}`;
    const known = this.#changes.get(change);
    if (known) return void known.count++;
    const fullPath = path();
    const place = this.#inMessage(
      fullPath.length > MAX_SHOWN_PATH ? `${fullPath.slice(0, MAX_SHOWN_PATH)}…` : fullPath,
    );
    if (!this.#isLossy && !(this.#omitsNull && subject === "null")) {
      const other = otherWay(subject, this.#format);
      throw new InputError(
        `cannot write ${subject} as ${this.#format} at ${place}; with --lossy it ${outcome}${other}`,
      );
    }
    this.#changes.set(change, { count: 1, firstPlace: place });
  }

  #inMessage(text: string): string {
    return this.messages > 1 ? `${text} (message ${this.messages})` : text;
  }
}

function lossInChannel(difference: string): Loss {
  if (/moved$|became Object$/.test(difference))
    return { subject: "a key out of order", outcome: "takes its place in the template" };
  if (difference.endsWith("come back")) return { subject: "a key that the template lacks", outcome: "is left out" };
  return { subject: "a value of another type than the template's", outcome: "takes that type" };
}

/** A flag with which the target holds the value after all. */
function otherWay(subject: string, format: string): string {
  if (subject === "binary data") return ", or choose its form with --binary";
  if (!/^(?:NaN|-?Infinity)$/.test(subject)) return "";
  return `, or keep it with --encode-option nonFinite=${format === "json" ? "literal" : "float"}`;
}
