import { ContextBuilder } from "../coder/contexts.ts";
import { TableBuilder } from "../coder/tables.ts";
import { BUILT_IN_ID, COUNT_CLASSES, PLAIN_WEIGHTS, STRAY_WEIGHTS, Token } from "../tags.ts";
import { Place, type Shape } from "./places.ts";

/** How a model spells text. */
export interface TextLayout {
  readonly contexts: Int32Array;
  /** The contexts in which a text can start. */
  readonly starts: number[];
  /** The tables of matches. */
  readonly lengths: number;
  readonly distances: number;
}

/** A model as the coders use it. */
export interface Layout {
  readonly id: number;
  readonly tables: Int32Array;
  readonly plainTable: number;
  readonly countTable: number;
  readonly strayTable: number;
  readonly text: TextLayout;
  /** The place that expects nothing. */
  readonly blank: Place;
  readonly root: Place;
  readonly cellCount: number;
  readonly shapes: Shape[];
  /** Under their first key. */
  readonly shapesByKey: Map<string, Shape[]>;
  /** For each key, the first place that any field gives it. */
  readonly fields: Map<string, Place>;
}

/** The tables and the place that every model has. */
export function foundation(builder: TableBuilder): Pick<Layout, "plainTable" | "countTable" | "strayTable" | "blank"> {
  const blank = new Place(0);
  blank.table = builder.add([1]);
  const counts = Array.from({ length: COUNT_CLASSES }, (_, index) =>
    index < 4 ? 230 : index < 10 ? 200 : index < 16 ? 120 : 55,
  );
  return {
    blank,
    plainTable: builder.add(PLAIN_WEIGHTS),
    countTable: builder.add(counts),
    strayTable: builder.add(STRAY_WEIGHTS),
  };
}

let builtIn: Layout | undefined;

/** The model that has learnt nothing. */
export function builtInLayout(): Layout {
  if (builtIn) return builtIn;
  const builder = new TableBuilder();
  const shared = foundation(builder);
  const contexts = new ContextBuilder(Token.Count, 0);
  const tokens = Array.from({ length: Token.Count }, (_, token) => token);
  contexts.add(
    tokens.map((token) => 2 * token),
    tokens.map(
      (token) => [1, 200, 200][token] ?? (token >= Token.FirstByte + 32 && token < Token.FirstByte + 127 ? 100 : 60),
    ),
    Token.Count,
  );
  const text: TextLayout = {
    ...contexts.finish(),
    lengths: shared.countTable,
    distances: builder.add(Array.from({ length: COUNT_CLASSES }, (_, index) => (index < 32 ? 200 : 100))),
  };
  builtIn = layoutOf(BUILT_IN_ID, builder, shared, text, [shared.blank], 1);
  return builtIn;
}

export function layoutOf(
  id: number,
  builder: TableBuilder,
  { blank, plainTable, countTable, strayTable }: ReturnType<typeof foundation>,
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
  const shapesByKey = new Map<string, Shape[]>();
  for (const shape of shapes) if (!shapesByKey.get(shape.keys[0])?.push(shape)) shapesByKey.set(shape.keys[0], [shape]);
  const root = places[1] ?? blank;
  return {
    id,
    tables: builder.finish(),
    plainTable,
    countTable,
    strayTable,
    text,
    blank,
    root,
    cellCount,
    shapes,
    shapesByKey,
    fields,
  };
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
