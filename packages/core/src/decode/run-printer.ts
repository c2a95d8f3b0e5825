/**
 * Is told the parts of a run's values in their order, so that none has to be built. For the command, which turns
 * Columns into JSON this way in less than half the time.
 * @typeParam Keys what it makes of the keys of an object, once for all objects that have them
 */
export interface RunPrinter<Keys = unknown> {
  /**
   * Calls `tell`, and gives what stands for all the values that were told. With `undefined`, they are built after all.
   * @param textCount no string's `id` is this high
   */
  print(tell: () => void, textCount: number): object | undefined;
  /** Gives false unless the string of this `id` was told before. Then `bytes` may be tried, and at last `text`. */
  again(id: number): boolean;
  /** A string as unchecked UTF-8, in two parts. It gives false if it does not take these. */
  bytes(id: number, head: DataView, headSize: number, tail: DataView, start: number, end: number): boolean;
  text(id: number, text: string | Uint8Array): void;
  number(value: number): void;
  /** Any other value that is no array or object. */
  scalar(value: unknown): void;
  keysOf(keys: readonly string[]): Keys;
  /** Starts an object, or without `keys` an array. */
  open(keys: Keys | undefined, depth: number): void;
  /** Comes before each value of an object or an array. */
  member(keys: Keys | undefined, place: number): void;
  close(keys: Keys | undefined): void;
  /** Comes after each value of the run. */
  endValue(): void;
}

/** The decoding option that holds a `RunPrinter`. It is ignored where the option `fields` is given. */
export const PRINT_RUNS: unique symbol = /* @__PURE__ */ Symbol.for("binjson.printRuns");

export type PrintsRuns = { [PRINT_RUNS]?: RunPrinter };
