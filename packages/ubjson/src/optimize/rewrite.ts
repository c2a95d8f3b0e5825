import { borrowScratch, Input, type Output, returnScratch } from "@binjson/core/internal";
import { UNTYPED, writeTypeAndCount } from "../headers.ts";
import { FORMAT, Tag, widthOf } from "../tags.ts";
import { type Optimizing, Planner, type TypedContainer } from "./plan.ts";
import { numberAt, type Visitor, walkPlain } from "./walk.ts";

/** Below this many bytes, a loop beats the call into the runtime. */
const BULK_COPY_FROM = 64;

/**
 * Rewrites the plain message from `start` on with typed containers, in two passes over its bytes however deep it nests.
 * Working on bytes runs each getter and `toJSON` once, and costs the plain encoder nothing.
 */
export function optimize(output: Output, start: number, optimizing: Optimizing): void {
  const input = new Input(FORMAT.name);
  input.open(output.viewFrom(start));
  const planner = new Planner(input, optimizing);
  walkPlain(input, planner);
  if (planner.typed.length === 0) return;
  const scratch = borrowScratch();
  try {
    const rewriter = new Rewriter(input, scratch, planner.typed);
    walkPlain(input, rewriter);
    rewriter.copyUpTo(input.end);
    output.offset = start;
    output.writeBytes(scratch.viewFrom(0));
  } finally {
    returnScratch(scratch);
  }
}

/** Copies a message, with the headers of the planned containers in and their tags and end markers out. */
class Rewriter implements Visitor {
  private readonly input: Input;
  private readonly output: Output;
  /** The next one to open is the last. */
  private readonly planned: TypedContainer[];
  private readonly outerTypes: number[] = [];
  private type = UNTYPED;
  private copied = 0;

  constructor(input: Input, output: Output, planned: TypedContainer[]) {
    this.input = input;
    this.output = output;
    this.planned = planned.sort((a, b) => b.start - a.start);
  }

  item(tag: number, start: number, opens: boolean): void {
    if (this.type !== UNTYPED) {
      this.drop(start);
      if (tag !== this.type) this.convert(tag, start);
    }
    if (!opens) return;
    const typed = this.planned[this.planned.length - 1]?.start === start ? this.planned.pop() : undefined;
    this.outerTypes.push(this.type);
    this.type = typed?.type ?? UNTYPED;
    if (typed === undefined) return;
    this.copyUpTo(start + 1);
    writeTypeAndCount(this.output, typed.type, typed.count);
  }

  close(): void {
    if (this.type !== UNTYPED) this.drop(this.input.offset - 1);
    this.type = this.outerTypes.pop() as number;
  }

  copyUpTo(end: number): void {
    const { input, output, copied } = this;
    if (end - copied >= BULK_COPY_FROM) output.writeBytes(input.bytes.subarray(copied, end));
    else
      for (let from = copied, to = output.claim(end - copied); from < end; ) output.bytes[to++] = input.bytes[from++];
    this.copied = end;
  }

  private drop(offset: number): void {
    this.copyUpTo(offset);
    this.copied++;
  }

  /** Widens an item to the type of its container. */
  private convert(tag: number, start: number): void {
    const { input, output, type } = this;
    const number = numberAt(input, tag, start);
    if (number === undefined) {
      // A char becomes a string by gaining a length.
      output.writeTagged8(Tag.Int8, 1);
      return;
    }
    const at = output.claim(widthOf(type));
    if (type === Tag.Float64) output.view.setFloat64(at, number);
    else if (type === Tag.Float32) output.view.setFloat32(at, number);
    else if (type === Tag.Int32) output.view.setInt32(at, number);
    else if (type === Tag.Int16) output.view.setInt16(at, number);
    else output.bytes[at] = number;
    this.copied = input.offset;
  }
}
