import { noFloats, noValues } from "../numbers.ts";
import { Kind } from "../tags.ts";
import type { Scalar } from "./draft.ts";
import { TextMap } from "./text-map.ts";

/** After this many strings with no repeat, a column is taken for ids, and spared the look-up. */
const UNIQUE_FROM = 1024;

/** The values of a column, sorted into its parts. */
export class Column {
  readonly kinds: number[] = [];
  readonly lengths: number[] = [];
  readonly numbers = noFloats();
  /** For each string: 0 if it is new, or else which of the new ones it is, counted from 1. */
  readonly repeats: number[] = [];
  readonly newStrings = noValues<string>();
  readonly items: Scalar[] = [];
  private readonly repeatOf = new TextMap<number>();

  addScalar(value: Scalar): void {
    if (typeof value === "string") this.addString(value);
    else this.addItem(value);
  }

  private addString(text: string): void {
    const { newStrings, repeats } = this;
    const mayRepeat = newStrings.length < UNIQUE_FROM || newStrings.length < repeats.length;
    const repeat = mayRepeat ? this.repeatOf.get(text) : undefined;
    if (repeat === undefined) {
      // A zero byte would end it in the block's text.
      if (text.includes("\0")) {
        this.addItem(text);
        return;
      }
      newStrings.push(text);
      if (mayRepeat) this.repeatOf.set(text, newStrings.length);
    }
    repeats.push(repeat ?? 0);
    this.kinds.push(Kind.String);
  }

  private addItem(value: Scalar): void {
    this.items.push(value);
    this.kinds.push(Kind.Item);
  }
}
