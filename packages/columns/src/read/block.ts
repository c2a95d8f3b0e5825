import { callUser, PRINT_RUNS, type PrintsRuns, Run, type RunPrinter } from "@binjson/core/internal";
import { enterBody, leaveBody } from "@binjson/core/internal/loops";
import type { DecodeOptions, Filter } from "../options.ts";
import { Layout } from "../tags.ts";
import { readHeader } from "./header.ts";
import { ItemReader } from "./items.ts";
import { cutDown, type Selection, selectionOf, WHOLE } from "./selection.ts";
import { Teller } from "./tell.ts";
import { Unpacker } from "./unpack.ts";

/** Reads a block as one message: its value, or a `Run` if it gives any other number of them. */
export class BlockReader extends ItemReader {
  private readonly selection: Selection;
  private readonly filter: Filter | undefined;
  /** What the filter is shown of each value. */
  private readonly tested: Selection;
  private readonly printer: RunPrinter | undefined;

  constructor(options: DecodeOptions & PrintsRuns) {
    super(options);
    const { fields, where } = options;
    if (where !== undefined && typeof where?.test !== "function") {
      throw new TypeError("the option where must be an object with a function test");
    }
    this.selection = selectionOf("fields", fields);
    this.filter = where;
    this.tested = selectionOf("where.fields", where?.fields);
    this.printer = this.selection === WHOLE ? options[PRINT_RUNS] : undefined;
  }

  readMessage(): unknown {
    const { input } = this;
    const { layout, size } = readHeader(input);
    const outerEnd = enterBody(input, size);
    this.limits.beginMessage();
    const values = layout === Layout.Item ? this.readLoneItem() : this.readColumns();
    leaveBody(input, outerEnd);
    return values.length === 1 ? values[0] : new Run(values);
  }

  private readLoneItem(): unknown[] {
    const { input, filter } = this;
    const value = this.readItem(0);
    if (input.offset < input.end) throw input.error("invalid", "the block goes on after its value");
    return filter && !this.passes(filter, cutDown(value, this.tested)) ? [] : [cutDown(value, this.selection)];
  }

  protected readColumns(): unknown[] {
    const { filter, printer, selection } = this;
    const isPartly = filter !== undefined || printer !== undefined || selection !== WHOLE;
    const assembler = new Teller(this, new Unpacker(this).unpack(isPartly));
    const positions = filter && assembler.positionsWhere(this.tested, (value) => this.passes(filter, value));
    const printed = printer && assembler.print(printer, positions);
    if (printed) return [printed];
    return positions ? assembler.buildAgain(positions, selection) : assembler.buildAll(selection);
  }

  private passes(filter: Filter, value: unknown): boolean {
    return callUser(this, () => filter.test(value));
  }
}
