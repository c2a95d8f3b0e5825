import { Format, type TextHeader, textHeader } from "@binjson/core/internal";
import { sizeOf, widthFor, writeInteger } from "./items/integers.ts";
import { NAME, Tag } from "./tags.ts";

/** How one of LEON's three wires spells its values. It is data, so that all three run through the same code. */
export class Dialect {
  readonly name: string;
  /** Its own, because the shapes in it hold keys as this wire spells them. */
  readonly format: Format = new Format(NAME);
  /** The byte for each `Tag`. */
  readonly bytes: Uint8Array = new Uint8Array(256);
  /** The `Tag` for each byte. */
  readonly meanings: Uint8Array = new Uint8Array(256).fill(Tag.Unknown);
  /** 1.1 and 1.2, which have tables, dates in seconds and Latin-1 text from the original. */
  readonly isClassic: boolean;
  readonly terminatesStrings: boolean;
  /** What a negative int32 loses on the wire: 1 in ones' complement, 0 in two's. */
  readonly int32Bias: number;
  readonly minInteger: number;
  readonly sizedString: TextHeader;

  constructor(name: "1.1" | "1.2" | "1.3", spellings: readonly (readonly [tag: Tag, byte: number])[]) {
    this.name = name;
    this.isClassic = name !== "1.3";
    this.terminatesStrings = name === "1.1";
    this.int32Bias = this.isClassic ? 1 : 0;
    this.minInteger = -(2 ** 31) + this.int32Bias;
    for (const [tag, byte] of spellings) {
      this.bytes[tag] = byte;
      this.meanings[byte] = tag;
    }
    this.sizedString = textHeader(
      [this.bytes[Tag.Uint8], 0],
      0x100,
      (size) => 1 + sizeOf(widthFor(size)),
      (output, size) => writeInteger(output, this, size),
    );
  }
}

/** The dialects of one entry. The first is its default. */
export type Dialects = readonly Dialect[];

function classicDialects(): Dialects {
  const spellings = Array.from({ length: Tag.Array + 1 }, (_, byte) => [byte, byte] as const);
  return [new Dialect("1.1", spellings), new Dialect("1.2", spellings)];
}

export const CLASSIC: Dialects = /* @__PURE__ */ classicDialects();
