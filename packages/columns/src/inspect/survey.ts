import type { Input } from "@binjson/core/internal";
import { Assembler } from "../read/assemble.ts";
import { BlockReader } from "../read/block.ts";
import type { Column } from "../read/column.ts";
import { type Block, type Observer, Unpacker } from "../read/unpack.ts";

/** Where a part of a block stands. There may be one for each byte, so they are kept small. */
export type Part = Sequence | ColumnPart | Items;

interface Sequence {
  readonly sequence: string;
  readonly start: number;
  readonly end: number;
}

export interface ColumnPart {
  readonly values: number;
  readonly start: number;
  /** Absent if a fault lies in it. */
  end: number | undefined;
}

interface Items {
  readonly items: number;
  readonly start: number;
}

/** What was found in a block of columns, up to any fault. */
export class Survey implements Observer {
  readonly input: Input;
  readonly parts: Part[] = [];
  /** Where the counts and the shapes' headers end. */
  headersEnd: number | undefined = undefined;
  /** Where the last whole column ends, which is where the text starts. */
  columnsEnd = 0;
  /** How many pieces of the text each column has. The keys are first. */
  readonly pieceCounts: number[] = [];
  /** Only if all its parts are sound. */
  block: Block | undefined = undefined;
  private open: ColumnPart | undefined = undefined;

  constructor(input: Input) {
    this.input = input;
  }

  startColumn(size: number): void {
    this.open = { values: size, start: this.input.offset, end: undefined };
    this.parts.push(this.open);
  }

  endHeaders(): void {
    this.headersEnd = this.input.offset;
  }

  endColumn({ prefixes }: Column): void {
    (this.open as ColumnPart).end = this.columnsEnd = this.input.offset;
    this.pieceCounts.push(prefixes.length);
  }

  items(count: number): void {
    this.parts.push({ items: count, start: this.input.offset });
  }

  sequence(name: string, start: number): void {
    this.parts.push({ sequence: name, start, end: this.input.offset });
  }
}

/** Checks blocks as the decoder does, but builds no value from columns. */
export class Surveyor extends BlockReader {
  /** Of the last block. */
  survey: Survey = new Survey(this.input);

  override readMessage(): unknown {
    this.survey = new Survey(this.input);
    return super.readMessage();
  }

  protected override readColumns(): unknown[] {
    const block = new Unpacker(this, this.survey).unpack();
    this.survey.block = block;
    new Assembler(this, block).skipAll();
    return [];
  }
}
