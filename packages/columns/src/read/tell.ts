import type { RunPrinter } from "@binjson/core/internal";
import { Kind } from "../tags.ts";
import { Assembler } from "./assemble.ts";
import type { Column } from "./column.ts";
import { WHOLE } from "./selection.ts";

/** Adds a fourth way past a value: telling its parts to a printer. */
export class Teller extends Assembler {
  /** Gives what the printer makes of the values at these ascending positions, or of all. */
  print(printer: RunPrinter, positions?: number[]): object | undefined {
    const { columns, count, strings } = this.block;
    const tellValue = (): void => {
      this.tell(printer, columns[0], 0);
      printer.endValue();
    };
    const printed = printer.print(() => {
      if (positions) this.revisit(positions, WHOLE, tellValue);
      else {
        for (let left = count; left > 0; left--) tellValue();
        this.checkUsedUp();
      }
    }, strings.length);
    if (printed === undefined) this.rewind();
    return printed;
  }

  private tell(printer: RunPrinter, column: Column, depth: number): void {
    const kind = this.takeKind(column);
    if (kind === Kind.String) {
      const position = column.takeString();
      if (printer.again(position) || this.block.lateText?.tell(printer, column, position)) return;
      printer.text(position, this.stringAt(column, position));
    } else if (kind === Kind.Number) printer.number(column.takeNumber());
    else if (kind < Kind.Shape) printer.scalar(this.takeScalar(column, kind));
    else this.tellContainer(printer, column, kind, depth);
  }

  private tellContainer(printer: RunPrinter, column: Column, kind: number, depth: number): void {
    const shape = this.enter(kind, depth);
    if (shape.keys) shape.printedKeys ??= printer.keysOf(shape.keys);
    const { columns, isList, printedKeys } = shape;
    const length = shape.keys ? columns.length : this.takeLength(column, shape);
    printer.open(printedKeys, depth);
    for (let place = 0; place < length; place++) {
      printer.member(printedKeys, place);
      this.tell(printer, columns[isList ? 0 : place], depth + 1);
    }
    printer.close(printedKeys);
  }
}
