import { EncodeError, type MessageDecoder } from "@binjson/core";
import { isStackOverflow } from "@binjson/core/internal";
import { type Difference, firstDifference } from "../base/difference.ts";
import { InputError } from "../base/input-error.ts";
import { counted } from "../base/words.ts";
import { type BinaryFormat, codecOf, type Format, plainOf } from "../formats/format.ts";
import type { Spell } from "../json/printer.ts";
import { stringifyJson } from "../json/stringify.ts";
import { type FitOptions, Fitter, type LossListener } from "./fit.ts";
import { LEFT_OUT, type Loss } from "./substitutes.ts";
import type { Target } from "./target.ts";

const MAX_SHOWN_PATH = 200;

const CHANNEL_LOSSES: Record<Difference["kind"], Loss> = {
  order: { subject: "a key out of order", outcome: "takes its place in the template" },
  missing: { subject: "a key that the template lacks", outcome: "is left out" },
  value: { subject: "a value of another type than the template's", outcome: "takes that type" },
};

export interface ConverterOptions extends Pick<FitOptions, "floats" | "binary" | "keepsRepeatedKeys"> {
  isLossy: boolean;
  /** The kinds of loss that need no `--lossy`, and only get their warning. */
  allowed?: readonly Loss["kind"][];
  /** Whether a date becomes text with no warning, since it is only shown. */
  showsDates?: boolean;
}

/** What was done, and how often. */
export type Change = [change: string, count: number];

/** Writes the messages of one input to the target. Unless it is lossy, it stops at the first loss. */
export class Converter {
  messages = 0;
  /** Present if the target is JSON Lines that a reader may write itself. */
  readonly spell?: Spell;
  readonly #target: Target;
  readonly #format: Format;
  readonly #isLossy: boolean;
  readonly #allowed: readonly Loss["kind"][];
  readonly #fitter: Fitter;
  /** Reads back what was written with a template. */
  readonly #channel?: MessageDecoder;
  /** By what was done, of which there are a few hundred kinds at most. */
  readonly #changes = new Map<string, { count: number; firstPlace: string }>();

  constructor(
    target: Target,
    { isLossy, floats, binary, keepsRepeatedKeys, allowed = [], showsDates }: ConverterOptions,
  ) {
    const { format, shared, options: encodeOptions } = target.side;
    this.#target = target;
    this.#format = format;
    this.#isLossy = isLossy;
    this.#allowed = encodeOptions?.nulls === "omit" ? [...allowed, "null"] : allowed;
    if (shared.template !== undefined) {
      const { codec, options } = codecOf(format as BinaryFormat, shared);
      this.#channel = codec.createDecoder({ ...options, ...encodeOptions });
    }
    const isTold = (loss: Loss): boolean => !showsDates || loss.kind !== "date";
    const fitting = {
      // A template sets the type of each number.
      floats: this.#channel ? undefined : floats,
      binary,
      keepsRepeatedKeys,
      hasByteStrings: target.hasByteStrings,
      encodeOptions,
    };
    const lose: LossListener = (loss, path) => {
      if (isTold(loss)) this.#lose(loss, path);
    };
    // What a channel takes depends on the place, so its values are fitted to plain LEON and then checked whole.
    this.#fitter = new Fitter(this.#channel ? plainOf(format) : format, lose, fitting);
    if (target.isJsonLines && this.#fitter.keepsPlainValues) this.spell = speller(format, fitting, isTold);
  }

  /** JSON comes as a line of text. A message that its reader found plain needs no pass over its values. */
  convert(message: unknown, isPlain = false): Uint8Array | string {
    this.messages++;
    const fitsAsItIs = isPlain && this.#fitter.keepsPlainValues;
    const value = fitsAsItIs ? message : this.#fitter.fit(message);
    if (value === LEFT_OUT) return "";
    try {
      const output = this.#target.encode(value, fitsAsItIs);
      if (this.#channel) this.#checkChannel(this.#channel, value, output as Uint8Array);
      return output;
    } catch (error) {
      // Escapes can make a text six times as long as its characters.
      if (error instanceof RangeError && this.#format.isText && !isStackOverflow(error))
        throw new InputError(this.#inMessage("the JSON of a message is longer than a string can be"));
      if (!(error instanceof EncodeError)) throw error;
      // The library's own advice names options that only it has.
      const fault = error.reason ? `${this.#format.name}: ${error.reason} at ${shortened(error.path)}` : error.message;
      const advice = this.#channel ? "; it does not fit the template, so widen that or train it on this data" : "";
      throw new InputError(this.#inMessage(fault) + advice);
    }
  }

  /** A line for each kind of change that was made. */
  changes(): string[] {
    return [...this.#changes].map(([change, { count, firstPlace }]) => {
      const others = count > 1 ? ` and in ${counted(count - 1, "more place")}` : "";
      return `${change} at ${firstPlace}${others}`;
    });
  }

  counts(): Change[] {
    return [...this.#changes].map(([change, { count }]) => [change, count]);
  }

  /** Whether each of these changes has its first place already. */
  knows(changes: Change[]): boolean {
    return changes.every(([change]) => this.#changes.has(change));
  }

  /** Counts in the messages that were written elsewhere, with changes that this one `knows`. */
  pass(messages: number, changes: Change[] = []): void {
    this.messages += messages;
    for (const [change, count] of changes) (this.#changes.get(change) as { count: number }).count += count;
  }

  #checkChannel(decoder: MessageDecoder, value: unknown, bytes: Uint8Array): void {
    if (bytes.length === 0) throw new InputError("this template's messages take no bytes, so a file cannot hold them");
    const difference = firstDifference(value, decoder.decode(bytes));
    if (difference) this.#lose(CHANNEL_LOSSES[difference.kind], () => difference.path);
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

function speller(json: Format, options: FitOptions, isTold: (loss: Loss) => boolean): Spell {
  let losses = 0;
  const fitter = new Fitter(json, (loss) => (losses += Number(isTold(loss))), options);
  return (scalar) => {
    losses = 0;
    const fitted = fitter.fit(scalar);
    return losses === 0 ? stringifyJson(fitted) : undefined;
  };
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
