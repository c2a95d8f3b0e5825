import type { Block } from "../read/unpack.ts";
import { isObjectHeader, Kind, LIST_HEADER, widthOf } from "../tags.ts";

const MAX_SHOWN_KEYS = 3;
/** Each level of arrays makes a name longer. */
const MAX_NAME_LENGTH = 200;

/** Names each column by the keys that lead to it, or else as the items of another column. */
export function columnNames(block: Block): (string | undefined)[] {
  const names = namesByKey(block);
  const { columns, shapes } = block;
  const { headers } = shapes.declared;
  // Only the first column with a shape names its members, so no shape is walked twice.
  const isNamed = new Uint8Array(headers.length);
  for (const [index, { kinds, onlyKind }] of columns.entries()) {
    for (const kind of kinds ?? [onlyKind]) {
      const id = kind - Kind.Shape;
      if (id < 0 || isNamed[id] || isObjectHeader(headers[id])) continue;
      isNamed[id] = 1;
      const outer = (names[index] ?? "").slice(0, MAX_NAME_LENGTH);
      for (let place = 0; place < widthOf(headers[id]); place++) {
        names[shapes.columnOf(id, place)] ??= `${outer}[${headers[id] === LIST_HEADER ? "" : place}]`;
      }
    }
  }
  return names;
}

function namesByKey({ columns, shapes }: Block): (string | undefined)[] {
  const { keys, fieldColumns } = shapes.declared;
  const names = new Array<string | undefined>(columns.length).fill(undefined);
  const keyCounts = new Uint32Array(columns.length);
  for (const [field, column] of fieldColumns.entries()) {
    // A field that no shape uses may name any column.
    if (columns[column] === undefined) continue;
    const count = ++keyCounts[column];
    const key = keys[field].slice(0, MAX_NAME_LENGTH);
    if (count === 1) names[column] = key;
    else if (count <= MAX_SHOWN_KEYS) names[column] += `, ${key}`;
    else if (count === MAX_SHOWN_KEYS + 1) names[column] += ", …";
  }
  return names;
}
