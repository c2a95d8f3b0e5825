import { borrowScratch, Input, type Output, returnScratch, writeTagged64 } from "@binjson/core/internal";
import { readLength } from "./headers.ts";
import { type Visitor, walkPlain } from "./optimize/walk.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "./tags.ts";

/** The bytes of `[$d#`, which stand before a typed array's count. */
const TYPED_HEADER_SIZE = 4;

/**
 * Rewrites the plain message from `start` on with every length and count as an int64.
 * This is a pass of its own because all encoders share the bytes of the keys that they have seen.
 */
export function widenLengths(output: Output, start: number): void {
  const scratch = borrowScratch();
  try {
    new Widener(output.viewFrom(start), scratch).run();
    output.offset = start;
    output.writeBytes(scratch.viewFrom(0));
  } finally {
    returnScratch(scratch);
  }
}

class Widener implements Visitor {
  private readonly input = new Input(FORMAT.name);
  private readonly output: Output;
  private copied = 0;
  /** Where the last item or marker ended. Only a key can stand between there and the next item. */
  private visited = 0;

  constructor(message: Uint8Array, output: Output) {
    this.input.open(message);
    this.output = output;
  }

  run(): void {
    walkPlain(this.input, this);
    this.copyUpTo(this.input.end);
  }

  item(tag: number, start: number, opens: boolean): void {
    const end = this.input.offset;
    if (start > this.visited) this.widenAt(this.visited);
    if (tag === Tag.String || tag === Tag.HighPrecision) this.widenAt(start + 1);
    else if (tag === Tag.ArrayStart && !opens) this.widenAt(start + TYPED_HEADER_SIZE);
    else if (tag === Tag.Char) this.charToString(start);
    this.input.offset = end;
    this.visited = end;
  }

  close(): void {
    this.visited = this.input.offset;
  }

  private widenAt(offset: number): void {
    this.copyUpTo(offset);
    this.input.offset = offset;
    writeTagged64(this.output, Tag.Int64, readLength(this.input), IS_LITTLE_ENDIAN);
    this.copied = this.input.offset;
  }

  /** XGBoost takes a char for a number. */
  private charToString(start: number): void {
    this.copyUpTo(start);
    this.output.writeU8(Tag.String);
    writeTagged64(this.output, Tag.Int64, 1, IS_LITTLE_ENDIAN);
    this.copied++;
  }

  private copyUpTo(end: number): void {
    this.output.writeBytes(this.input.bytes.subarray(this.copied, end));
    this.copied = end;
  }
}
