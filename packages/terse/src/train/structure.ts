// Decides which values share a place, and learns what arrays and objects stand at each.

import { bitLength } from "../coder/range.ts";
import { type Place, Shape } from "../model/places.ts";
import { ESCAPE, Kind } from "../tags.ts";
import { areSame, chooseLength } from "../write/choose.ts";
import { bySize, groupBy, sum } from "./costs.ts";
import { BLOCKS, type Column, NO_MESSAGE, type PartialTable, Sighting, type Survey } from "./survey.ts";

const MAX_COLUMNS = 6000;
const MAX_FIELDS = 512;
const MAX_SHAPES = 128;
const MAX_KEYS = 4000;
/** With this many objects that have no shape, a place learns their keys by itself. */
const OWN_KEYS_FROM = 100;
const MAX_TUPLE = 16;
const MAX_KEY_LENGTH = 256;
/** Objects that start with this many of the same keys are taken for one type, wherever they stand. */
const TYPE_KEYS = 4;

/** The places of the values in objects of one type. */
interface Family {
  readonly fields: Map<string, Column>;
  /** Only where keys are data. */
  others: Column | undefined;
}

export class Structure {
  private readonly survey: Survey;
  private readonly families = new Map<Column, Family>();
  private readonly types = new Map<string, Family>();

  constructor(survey: Survey) {
    this.survey = survey;
  }

  /** Puts every sighting in a column. */
  spread(column: Column, sightings: Sighting[], name: string): void {
    if (column === this.survey.blank) return;
    for (const sighting of sightings) column.add(sighting);
    const objects = sightings.filter(({ keys }) => keys !== undefined && keys.length > 0);
    const arrays = sightings.filter(({ keys, items }) => keys === undefined && items !== undefined && items.length > 0);
    if (objects.length > 0) this.spreadFields(column, objects, name);
    if (arrays.length > 0) this.spreadItems(column, arrays, name);
  }

  private newColumn(evidence: number): Column {
    const { survey } = this;
    return survey.columns.length < MAX_COLUMNS && evidence >= survey.thrift ? survey.newColumn() : survey.blank;
  }

  private spreadItems(column: Column, arrays: Sighting[], name: string): void {
    if (column.items[0] === this.survey.blank) {
      const [[length, alike]] = bySize(groupBy(arrays, ({ items }) => items?.length));
      const [first] = alike[0].items as Sighting[];
      const isMixed = alike[0].items?.some((item) => typeOf(item) !== typeOf(first));
      const isTuple = length <= MAX_TUPLE && alike.length >= (isMixed ? 0.5 : 0.9) * arrays.length && alike.length > 3;
      const count = isTuple && (isMixed || first.items === undefined) ? length : 1;
      column.items = Array.from({ length: count }, () => this.newColumn(arrays.length));
    }
    const { items: places } = column;
    const batches = places.map((): Sighting[] => []);
    for (const { items = [] } of arrays) {
      for (const [index, item] of items.entries()) batches[Math.min(index, places.length - 1)].push(item);
    }
    for (const [index, batch] of batches.entries()) this.spread(places[index] as Column, batch, name);
  }

  private spreadFields(column: Column, objects: Sighting[], name: string): void {
    const byKey = new Map<string, Sighting[]>();
    for (const { keys = [], items = [] } of objects) {
      for (const [index, key] of keys.entries())
        if (!byKey.get(key)?.push(items[index])) byKey.set(key, [items[index]]);
    }
    const family = this.families.get(column) ?? this.familyFor(objects, byKey, name);
    this.families.set(column, family);
    const { fields, others } = family;
    const rest: Sighting[] = [];
    const batches: [string, Sighting[]][] = [];
    for (const [key, items] of bySize(byKey)) {
      const isField = others === undefined || (items.length > objects.length / 4 && this.survey.recurs(items));
      if (isField && !fields.has(key) && fields.size < MAX_FIELDS && key.length <= MAX_KEY_LENGTH) {
        const field = this.newColumn(items.length);
        if (field !== this.survey.blank) fields.set(key, field);
      }
      if (fields.has(key)) batches.push([key, items]);
      else for (const item of items) rest.push(item);
    }
    column.fields ??= new Map();
    for (const [key] of batches) column.fields.set(key, fields.get(key) as Place);
    for (const [key, items] of batches) this.spread(fields.get(key) as Column, items, key);
    column.others = others ?? this.survey.blank;
    this.spread(column.others as Column, rest, name);
  }

  private familyFor(objects: Sighting[], byKey: Map<string, Sighting[]>, name: string): Family {
    const groups = [...byKey.values()];
    const total = sum(groups, (items) => items.length);
    const rare = sum(groups, (items) =>
      items.length < objects.length / 50 || !this.survey.recurs(items) ? items.length : 0,
    );
    const isMap = groups.length > MAX_FIELDS || (groups.length > 8 && rare > 0.4 * total && areAlike(groups));
    if (isMap) return { fields: new Map(), others: this.newColumn(total) };
    const [[start, alike]] = bySize(groupBy(objects, ({ keys }) => keys?.slice(0, TYPE_KEYS).join()));
    const type = (alike[0].keys as string[]).length >= TYPE_KEYS ? start : `${name}:${start}`;
    const family = this.types.get(type) ?? { fields: new Map(), others: undefined };
    this.types.set(type, family);
    return family;
  }
}

function typeOf({ value, items, keys }: Sighting): string {
  return keys ? "object" : items ? "array" : typeof value;
}

/** The values of a map are of one type, as the fields of a record seldom are. */
function areAlike(groups: Sighting[][]): boolean {
  const [[, most]] = bySize(groupBy(groups, ([first]) => (first.keys ? `{${first.keys[0]}` : typeOf(first))));
  return most.length > 0.7 * groups.length || groups.length > 128;
}

export function learnArrays(column: Column, survey: Survey): void {
  const arrays = column.sightings.filter(({ keys, items }) => items !== undefined && keys === undefined);
  learnLengths(column, Kind.Array, arrays, survey);
}

export function learnObjects(column: Column, survey: Survey): void {
  const objects = column.sightings.filter(({ keys }) => keys !== undefined);
  const { fields } = column;
  const spelled: Sighting[] = [];
  const groups = groupByKeys(objects);
  const lone = sum(groups, (group) => (survey.recurs(group) ? 0 : group.length));
  for (const [rank, group] of groups.entries()) {
    const keys = group[0].keys as string[];
    const recurs = survey.recurs(group);
    if (rank < MAX_SHAPES && group.length >= survey.thrift && keys.every((key) => fields?.has(key))) {
      const shape = new Shape(
        keys,
        keys.map((key) => fields?.get(key) as Place),
      );
      const choice = column.offer(
        Kind.Shape,
        { shape },
        recurs ? 0 : group.length * (1 - (0.7 * lone) / objects.length),
      );
      if (recurs || groups.length === 1) {
        for (const sighting of group) sighting.choice = choice;
        continue;
      }
    }
    for (const sighting of group) spelled.push(sighting);
  }
  learnLengths(column, Kind.Object, spelled, survey);
  if (column.others === survey.blank && spelled.length < OWN_KEYS_FROM) return;
  const keyColumn = survey.newColumn();
  keyColumn.holdsKeys = true;
  column.keys = keyColumn;
  for (const sighting of spelled) for (const key of sighting.keys as string[]) sighting.addInner(key, keyColumn);
}

/** One place spells the keys of all records that have no shape: each key predicts those that followed it in any. */
export function learnKeyOrder(survey: Survey): void {
  const users = survey.columns.filter(({ keys }) => keys === survey.blank);
  const lists = users.flatMap(({ choices }) => choices.flatMap(({ shape }) => (shape ? [shape.keys] : [])));
  if (lists.length === 0) return;
  const column = survey.newColumn();
  const counts = new Map<string, { symbol: number; starts: number }>();
  for (const keys of new Map(lists.map((list) => [JSON.stringify(list), list])).values()) {
    let table: PartialTable | undefined;
    for (const value of keys) {
      if (!counts.has(value) && counts.size >= MAX_KEYS / survey.thrift) break;
      const count = counts.get(value) ?? { symbol: column.offer(Kind.Constant, { value }).symbol, starts: 0 };
      counts.set(value, count);
      if (!table?.has(count.symbol)) count.starts++;
      table?.set(count.symbol, (table.get(count.symbol) ?? 0) + 1);
      table = column.guidedWeights[count.symbol + 1] ??= new Map([[ESCAPE, 0]]);
    }
  }
  for (const table of column.guidedWeights) table?.set(ESCAPE, 0.2 * table.size);
  column.offer(Kind.Text);
  // The keys show what new ones may look like.
  for (const [index, choice] of column.choices.slice(0, -1).entries()) {
    column.add(
      Object.assign(new Sighting(choice, NO_MESSAGE, index % BLOCKS, survey.sightings.length + index), { choice }),
    );
  }
  const known = [...counts.values()].map(({ starts }) => starts);
  // Keys that no sample had must stay cheap.
  const total = sum(known, (count) => count);
  column.weights = [0.3 * total, ...known, total];
  column.guide = column;
  for (const user of users) user.keys = column;
}

/** The largest group comes first. */
function groupByKeys(objects: Sighting[]): Sighting[][] {
  let last = { keys: [] as string[], text: "[]" };
  const groups = groupBy(objects, ({ keys = [] }) => {
    if (!areSame(last.keys, keys)) last = { keys, text: JSON.stringify(keys) };
    return last.text;
  });
  return bySize(groups).map(([, group]) => group);
}

/** A frequent length is a choice of its own. The others go by their power of two. */
function learnLengths(column: Column, kind: Kind, sightings: Sighting[], survey: Survey): void {
  const rare: Sighting[] = [];
  for (const [length, group] of bySize(groupBy(sightings, ({ items }) => items?.length))) {
    if (length < 2 || (group.length > 3 && survey.recurs(group)) || group.length === sightings.length) {
      column.offer(kind, { base: length });
    } else for (const sighting of group) rare.push(sighting);
  }
  for (const bits of groupBy(rare, ({ items = [] }) => bitLength(items.length)).keys()) {
    column.offer(kind, { base: 1 << (bits - 1), count: 1 << (bits - 1) });
  }
  const choices = column.choices.filter((choice) => choice.kind === kind);
  for (const sighting of sightings) sighting.choice = chooseLength(choices, sighting.items?.length as number);
}
