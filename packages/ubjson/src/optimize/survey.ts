import { lengthSize, UNTYPED } from "../headers.ts";
import { Tag, widthOf } from "../tags.ts";

/** What one container's items have in common. Their own insides take the same bytes whatever form it gets. */
export class Survey {
  readonly parent: Survey | undefined;
  readonly start: number;
  readonly isArray: boolean;
  count = 0;
  private sharedTag = UNTYPED;
  private strings = 0;
  private chars = 0;
  private numbers = 0;
  /** With their tags. */
  private numberBytes = 0;
  private floats = 0;
  private fitsFloat32 = true;
  private min = 0;
  private max = 0;

  constructor(parent: Survey | undefined, start: number, isArray: boolean) {
    this.parent = parent;
    this.start = start;
    this.isArray = isArray;
  }

  add(tag: number, number: number | undefined): void {
    this.sharedTag = this.count++ === 0 || tag === this.sharedTag ? tag : UNTYPED;
    if (tag === Tag.String) this.strings++;
    else if (tag === Tag.Char) this.chars++;
    else if (number !== undefined) this.addNumber(tag, number);
  }

  private addNumber(tag: number, number: number): void {
    this.numbers++;
    this.numberBytes += 1 + widthOf(tag);
    this.fitsFloat32 &&= tag !== Tag.Float64 && Math.fround(number) === number;
    if (tag === Tag.Float32 || tag === Tag.Float64) this.floats++;
    else if (number < this.min) this.min = number;
    else if (number > this.max) this.max = number;
  }

  /** The type that holds every item exactly and makes the container smaller, or `UNTYPED`. */
  bestType(keepsIntegers: boolean): number {
    const { count } = this;
    // `$`, the type, `#` and the count replace the end marker. A count alone is longer than that marker, so never pays.
    const cost = 2 + lengthSize(count);
    if (this.numbers === count) {
      if (keepsIntegers && this.floats > 0 && this.floats < count) return UNTYPED;
      const type = this.numberType();
      return this.numberBytes - count * widthOf(type) > cost ? type : UNTYPED;
    }
    if (this.sharedTag !== UNTYPED) return count > cost ? this.sharedTag : UNTYPED;
    // As a string, a char gains a length of two bytes and loses its tag.
    return this.strings + this.chars === count && this.strings - this.chars > cost ? Tag.String : UNTYPED;
  }

  private numberType(): Tag {
    const { min, max } = this;
    if (this.floats > 0) return this.fitsFloat32 ? Tag.Float32 : Tag.Float64;
    if (min >= -0x80 && max < 0x80) return Tag.Int8;
    // An array of this type is binary.
    if (min >= 0 && max < 0x100 && !this.isArray) return Tag.Uint8;
    return min >= -0x8000 && max < 0x8000 ? Tag.Int16 : Tag.Int32;
  }
}
