// A column serves every field with its key, so a value that is left out must still be counted off in any column that a
// wanted value comes from. This finds the columns that lead to no such column, and so need not be walked at all.
import { NO_NUMBERS } from "../numbers.ts";
import { isObjectHeader, Kind, widthOf } from "../tags.ts";
import { type Selection, WHOLE } from "./selection.ts";
import type { Block } from "./unpack.ts";

/** With more columns and shapes than this, the search could take more memory than the values. */
const MAX_SEARCHED = 65_536;

/** Sets `isIgnored` on each column of a block. */
export function ignoreIrrelevant(block: Block, selection: Selection): void {
  const { columns, shapes } = block;
  const isSearched = selection !== WHOLE && columns.length + shapes.declared.headers.length <= MAX_SEARCHED;
  const relevant = isSearched ? relevantColumns(block, selection) : undefined;
  for (const [index, column] of columns.entries()) {
    column.isIgnored = relevant !== undefined && column.size > 0 && !relevant.has(index);
  }
}

function relevantColumns(block: Block, selection: Selection): Set<number> {
  const shapesIn = shapesOfColumns(block);
  return withAncestors(block, shapesIn, wantedColumns(block, shapesIn, selection));
}

/** The distinct shapes that stand in each column. */
function shapesOfColumns({ columns, shapes }: Block): number[][] {
  const lastSeenIn = new Int32Array(shapes.declared.headers.length).fill(-1);
  return columns.map(({ kinds = NO_NUMBERS, onlyKind }, column) => {
    const ids = onlyKind >= Kind.Shape ? [onlyKind - Kind.Shape] : [];
    for (let index = 0; index < kinds.length; index++) {
      const id = (kinds[index] | 0) - Kind.Shape;
      if (id < 0 || lastSeenIn[id] === column) continue;
      lastSeenIn[id] = column;
      ids.push(id);
    }
    return ids;
  });
}

/** The columns that the selected values come from. */
function wantedColumns({ shapes }: Block, shapesIn: number[][], selection: Selection): Set<number> {
  const wanted = new Set<number>();
  const [isNewColumn, isNewShape] = [firstVisits(), firstVisits()];
  const visits: [column: number, selection: Selection][] = [[0, selection]];
  for (const [column, outer] of visits) {
    wanted.add(column);
    for (const id of shapesIn[column].filter((each) => isNewShape(each, outer))) {
      const header = shapes.declared.headers[id];
      for (let place = 0; place < widthOf(header); place++) {
        const inner = outer !== WHOLE && isObjectHeader(header) ? outer.get(shapes.keyOf(id, place)) : outer;
        const member = shapes.columnOf(id, place);
        if (inner !== undefined && isNewColumn(member, inner)) visits.push([member, inner]);
      }
    }
  }
  return wanted;
}

/** Makes a function that says whether it is called with a number and a selection for the first time. */
function firstVisits(): (number: number, selection: Selection) => boolean {
  const seen = new Map<Selection, Set<number>>();
  return (number, selection) => {
    const numbers = seen.get(selection) ?? new Set();
    if (numbers.has(number)) return false;
    seen.set(selection, numbers.add(number));
    return true;
  };
}

/** Adds to the columns all that have a shape which takes from one of them, and so on. */
function withAncestors({ shapes }: Block, shapesIn: number[][], columns: Set<number>): Set<number> {
  const { headers } = shapes.declared;
  const columnsWith = Array.from(headers, (): number[] => []);
  const shapesTakingFrom = shapesIn.map((): number[] => []);
  for (const [column, ids] of shapesIn.entries()) {
    for (const id of ids) columnsWith[id].push(column);
  }
  for (const [id, header] of headers.entries()) {
    for (let place = 0; place < widthOf(header); place++) shapesTakingFrom[shapes.columnOf(id, place)].push(id);
  }
  // A loop over a Set also meets what is added to it.
  for (const column of columns) {
    for (const id of shapesTakingFrom[column]) {
      for (const parent of columnsWith[id].splice(0)) columns.add(parent);
    }
  }
  return columns;
}
