import { isFields } from "../base/fields.ts";
import { Entries } from "../json/entries.ts";

/** The parts of a path between its dots. None is the value itself. */
export type Path = readonly string[];

export const MISSING = Symbol("missing");

const INDEX = /^(?:0|[1-9]\d*)$/;
/** Each further key doubles the ways in which the steps could be grouped. */
const MAX_NAMED_DEPTH = 4;

/** Reads `a.b.0`, and also `$.a.b[0]` as errors spell it. A lone `.` is the value itself. */
export function parsePath(text: string): Path {
  const dotted = text.replace(/\[(\d+)\]/g, ".$1").replace(/^\$?\.|^\$$/, "");
  return dotted === "" ? [] : dotted.split(".");
}

/** Logs often have keys such as `http.status`, so a dot that leads nowhere is tried as part of a key. */
export function valueAt(value: unknown, path: Path, from = 0): unknown {
  if (from === path.length) return value === undefined ? MISSING : value;
  if (typeof value !== "object" || value === null) return MISSING;
  let key = path[from];
  for (let next = from + 1; ; next++) {
    const child = childOf(value, key);
    const found = child === MISSING ? MISSING : valueAt(child, path, next);
    if (found !== MISSING || next === path.length) return found;
    key += `.${path[next]}`;
  }
}

function childOf(parent: object, key: string): unknown {
  // Several times as quick as the tests below. All that a plain object inherits is a function, but for `__proto__`.
  if (parent.constructor === Object && key !== "__proto__") {
    const child: unknown = parent[key as keyof object];
    return typeof child === "function" ? MISSING : child;
  }
  if (isFields(parent)) return Object.hasOwn(parent, key) ? parent[key] : MISSING;
  const items = itemsOf(parent);
  if (items) return INDEX.test(key) && Number(key) < items.length ? items[Number(key)] : MISSING;
  const entry = entriesOf(parent)?.findLast(([name]) => name === key);
  return entry ? entry[1] : MISSING;
}

/** For all that prints as an array. */
export function itemsOf(value: unknown): ArrayLike<unknown> | undefined {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof Uint8Array));
  return isList ? (value as ArrayLike<unknown>) : undefined;
}

/** For all that prints as an object. */
export function entriesOf(value: unknown): [key: string, value: unknown][] | undefined {
  if (value instanceof Entries) return value.keys.map((key, index) => [String(key), value.values[index]]);
  if (value instanceof Map) return Array.from(value, ([key, item]) => [String(key), item]);
  return isFields(value) ? Object.entries(value) : undefined;
}

/** The lists of keys under which a decoder must build values, so that the path can be followed. */
export function fieldsOn(path: Path, depth = 0): string[][] {
  // A decoder knows no index, so all under it is needed.
  if (path.length === 0 || INDEX.test(path[0]) || depth === MAX_NAMED_DEPTH) return [[]];
  return path.flatMap((_, last) => {
    const key = path.slice(0, last + 1).join(".");
    return fieldsOn(path.slice(last + 1), depth + 1).map((rest) => [key, ...rest]);
  });
}
