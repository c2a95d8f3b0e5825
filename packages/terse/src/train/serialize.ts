import { isInteger, Output, utf8Of, writeVarint, zigzag } from "@binjson/core/internal";
import { POWERS_OF_TEN } from "../coder/range.ts";
import { cube } from "../coder/tables.ts";
import { crc32 } from "../model/checksum.ts";
import type { Choice, Scale, TemplatePart } from "../model/places.ts";
import { Constant, ESCAPE, Kind, MAX_PLACES, MAX_RANGE, Part, SIGNATURE, SINGLETONS, Unit, VERSION } from "../tags.ts";
import type { ContextPlan } from "./contexts.ts";
import type { Column, PartialTable } from "./survey.ts";
import type { TextPlan } from "./text.ts";

const MAX_WEIGHT = 255;

/** Writes a model file, as `model/parse.ts` reads it. */
export class Serializer {
  /** Each string of the places, with its index. */
  private readonly strings = new Map<string, number>();
  private readonly output = new Output(new Uint8Array(1024));
  /** The end of the file. */
  readonly places: Uint8Array;

  constructor(columns: Column[]) {
    this.number(columns.length - 1);
    this.number(columns[0].keys.index);
    for (const column of columns.slice(1)) this.writePlace(column);
    this.places = this.output.bytes.slice(0, this.output.offset);
  }

  write(text: TextPlan): Uint8Array<ArrayBuffer> {
    const { output, places } = this;
    output.offset = 0;
    output.writeBytes(Uint8Array.of(...SIGNATURE, VERSION, 0, 0, 0, 0));
    const start = output.offset;
    this.list([...this.strings.keys()].map(utf8Of), (bytes) => {
      this.number(bytes.length);
      output.writeBytes(bytes);
    });
    this.number(text.startCount);
    this.writeContexts(text.contexts);
    for (const counts of [text.lengths, text.distances]) this.writeFullTable(counts);
    output.writeBytes(places);
    output.view.setUint32(start - 4, crc32(output.bytes.subarray(start, output.offset)), true);
    return output.bytes.slice(0, output.offset);
  }

  private writeContexts({ sizes, picks, odds }: ContextPlan): void {
    let start = 0;
    for (const size of sizes) {
      let most = 0;
      for (let at = start; at < start + size; at++) most = Math.max(most, odds[at]);
      this.number(size - 1);
      for (let at = start; at < start + size; at++) {
        if (at > start) this.number(picks[at] - (picks[at - 1] | 1) - 1);
        this.output.writeU8(weightOf(odds[at] / most));
      }
      start += size;
    }
  }

  private writePlace(column: Column): void {
    const fields = [...(column.fields ?? [])];
    this.list(fields, ([key, place]) => {
      this.string(key);
      this.number(place.index);
    });
    this.number(column.keys.index);
    this.number(column.others.index);
    this.list(column.items, ({ index }) => this.number(index));
    const fieldIndexes = new Map(fields.map(([key], index) => [key, index]));
    this.list(column.choices, (choice) => this.writeChoice(choice, fieldIndexes));
    this.writeFullTable(column.weights);
    this.number(column.guide.index);
    this.list(column.guidedWeights, (table) => this.writePartialTable(table));
  }

  private writeChoice(choice: Choice, fieldIndexes: Map<string, number>): void {
    this.number(choice.kind);
    switch (choice.kind) {
      case Kind.Constant:
        this.writeConstant(choice.value);
        break;
      case Kind.Copy:
        this.number(choice.source?.index as number);
        break;
      case Kind.Range:
        this.writeScale(choice.scale);
        this.number(choice.source?.index ?? 0);
        this.number(zigzag(choice.base));
        this.number(choice.step - 1);
        this.number(choice.count - 1);
        break;
      case Kind.Template:
        this.list(choice.parts, (part) => this.writePart(part));
        this.string(choice.value as string);
        break;
      case Kind.Code:
        this.list(choice.alphabets, ({ letters }) => this.string(letters));
        break;
      case Kind.Text:
        this.number(choice.start);
        break;
      case Kind.Shape:
        this.list(choice.shape?.keys as string[], (key) => this.number(fieldIndexes.get(key) as number));
        break;
      default:
        this.number(choice.base);
        this.number(choice.count - 1);
    }
  }

  private writeConstant(value: unknown): void {
    if (typeof value === "string") {
      this.number(Constant.String);
      this.string(value);
    } else if (typeof value !== "number") this.number(SINGLETONS.indexOf(value as null));
    else if (isInteger(value) && Math.abs(value) < MAX_RANGE) {
      this.number(Constant.Integer);
      this.number(zigzag(value));
    } else this.output.writeTaggedF64(Constant.Float, value, true);
  }

  private writeScale({ unit, divisor, slack }: Scale): void {
    const places = POWERS_OF_TEN.indexOf(divisor);
    this.number(unit);
    if (unit <= Unit.RoundedQuotient) this.number(places < 0 ? MAX_PLACES + divisor : places);
    if (unit === Unit.Quotient) this.number(slack);
  }

  private writePart({ before, kind, place, groups }: TemplatePart): void {
    this.string(before);
    this.number(kind);
    this.number(place.index);
    if (kind !== Part.Number) return;
    this.list(groups, (group) => {
      this.string(group.before);
      this.number(group.width);
      this.number(group.least);
      this.number(group.radix - 1);
    });
  }

  private writeFullTable(counts: number[]): void {
    const most = Math.max(...counts);
    for (const count of counts) this.output.writeU8(weightOf(count / most));
  }

  private writePartialTable(table: PartialTable | undefined): void {
    this.number(table ? table.size - 1 : 0);
    if (table === undefined || table.size === 1) return;
    const most = Math.max(...table.values());
    let previous = ESCAPE;
    for (const [symbol, count] of [...table].sort((a, b) => a[0] - b[0])) {
      if (symbol !== ESCAPE) this.number(symbol - previous - 1);
      this.output.writeU8(weightOf(count / most));
      previous = symbol;
    }
  }

  private string(text: string): void {
    const index = this.strings.get(text) ?? this.strings.size;
    this.strings.set(text, index);
    this.number(index);
  }

  private list<Item>(items: readonly Item[], writeItem: (item: Item) => void): void {
    this.number(items.length);
    for (const item of items) writeItem(item);
  }

  private number(value: number | bigint): void {
    writeVarint(this.output, value);
  }
}

/** The weight whose cube is nearest to this share of the greatest. */
function weightOf(share: number): number {
  let weight = 0;
  for (let bit = 128; bit > 0; bit >>= 1) if (cube(weight + bit - 0.5) <= share * cube(MAX_WEIGHT)) weight += bit;
  return Math.max(1, weight);
}
