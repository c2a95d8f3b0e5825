import { TableBuilder } from "../coder/tables.ts";
import { BUILT_IN_ID, COUNT_CLASSES, PLAIN_WEIGHTS } from "../tags.ts";
import { Place, type Shape } from "./places.ts";

/** How a model spells text. */
export interface TextLayout {
  readonly bytes: Uint8Array;
  /** Phrase `n` lies in `bytes` from `phraseStarts[n]` to `phraseStarts[n + 1]`. */
  readonly phraseStarts: Int32Array;
  readonly table: number;
  /** Tables by the token before. Those past the last token start the texts of single places. */
  readonly contexts: number[];
  readonly nearLengths: number;
  readonly nearDistances: number;
  readonly farLengths: number;
}

/** A model as the coders use it. */
export interface Layout {
  readonly id: number;
  readonly tables: Int32Array;
  readonly plainTable: number;
  readonly countTable: number;
  readonly text: TextLayout;
  /** The place that expects nothing. */
  readonly blank: Place;
  readonly root: Place;
  readonly cellCount: number;
  readonly shapes: Shape[];
  /** For each key, the first place that any field gives it. */
  readonly fields: Map<string, Place>;
}

/** The tables and the place that every model has. */
export function foundation(builder: TableBuilder): Pick<Layout, "plainTable" | "countTable" | "blank"> {
  const blank = new Place(0);
  blank.table = builder.add([1]);
  const counts = Array.from({ length: COUNT_CLASSES }, (_, index) => (index < 10 ? 200 : index < 16 ? 120 : 60));
  return { blank, plainTable: builder.add(PLAIN_WEIGHTS), countTable: builder.add(counts) };
}

let builtIn: Layout | undefined;

/** The model that has learnt nothing. */
export function builtInLayout(): Layout {
  if (builtIn) return builtIn;
  const builder = new TableBuilder();
  const shared = foundation(builder);
  const text: TextLayout = {
    bytes: new Uint8Array(0),
    phraseStarts: new Int32Array(1),
    table: builder.add([200, 80, 95, 1]),
    contexts: [],
    nearLengths: shared.countTable,
    nearDistances: builder.add(Array.from({ length: COUNT_CLASSES }, (_, index) => (index < 32 ? 200 : 100))),
    farLengths: shared.countTable,
  };
  builtIn = layoutOf(BUILT_IN_ID, builder, shared, text, [shared.blank], 1);
  return builtIn;
}

export function layoutOf(
  id: number,
  builder: TableBuilder,
  { blank, plainTable, countTable }: ReturnType<typeof foundation>,
  text: TextLayout,
  places: Place[],
  cellCount: number,
): Layout {
  const shapes: Shape[] = [];
  const fields = new Map<string, Place>();
  for (const place of places) {
    for (const { shape } of place.choices) if (shape) shape.index = shapes.push(shape) - 1;
    for (const [key, field] of place.fields ?? []) if (!fields.has(key)) fields.set(key, field);
  }
  const root = places[1] ?? blank;
  return { id, tables: builder.finish(), plainTable, countTable, text, blank, root, cellCount, shapes, fields };
}

/** Where the value under a spelled key stands. */
export function placeUnder(layout: Layout, place: Place, key: string): Place {
  return place.fields?.get(key) ?? (place.others === layout.blank ? layout.fields.get(key) : undefined) ?? place.others;
}

/** Where the values stand of a shape that is borrowed from another place. */
export function placesUnder(place: Place, { keys, places }: Shape): Place[] {
  const { fields } = place;
  return fields ? keys.map((key, index) => fields.get(key) ?? places[index]) : places;
}

export function idText(id: number): string {
  return id.toString(16).padStart(5, "0");
}
