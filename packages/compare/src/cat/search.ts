import { isArrayIndex } from "@binjson/core/internal";
import { UsageError } from "../base/usage-error.ts";
import { JsonLines } from "../json/printer.ts";
import { type Condition, parseCondition } from "./conditions.ts";
import { fieldsOn, MISSING, type Path, parsePath, valueAt } from "./paths.ts";

export interface Query {
  /** Each is paths with commas between them. */
  select?: string[];
  where?: string[];
  head?: number;
  tail?: number;
  count?: boolean;
}

/** Picks from values as they pass, and holds only those that `tail` may need. */
export class Search {
  readonly #query: Query;
  readonly #conditions: Condition[];
  readonly #selected: [name: string, path: Path][] | undefined;
  readonly #hasIndexName: boolean;
  /** A ring of the last values that passed. */
  readonly #last: unknown[] = [];
  #passed = 0;
  #failed = 0;
  #startsWithArray = false;

  /** @throws {UsageError} for a path or a condition that cannot be read */
  constructor(query: Query) {
    this.#query = query;
    this.#conditions = (query.where ?? []).map(parseCondition);
    const names = query.select?.flatMap((list) => list.split(",")).map((name) => name.trim());
    if (names?.includes(""))
      throw new UsageError("--select takes paths with commas between them, as in time,user.name");
    this.#selected = names && [...new Set(names)].map((name) => [name, parsePath(name)]);
    this.#hasIndexName = names?.some(isArrayIndex) ?? false;
  }

  /** Whether no further value is wanted. */
  get isDone(): boolean {
    return this.#passed >= (this.#query.head ?? Number.POSITIVE_INFINITY);
  }

  /** Whether the one value so far was an array that failed, for whose items the conditions may be meant. */
  get missesItems(): boolean {
    return this.#passed === 0 && this.#failed === 1 && this.#startsWithArray;
  }

  /** The options with which a format that can do so builds no more than the search looks at. Others ignore them. */
  get decodeOptions(): object {
    const tested = this.#conditions.flatMap(({ path }) => fieldsOn(path));
    const shown = this.#query.count ? [] : this.#selected?.flatMap(([, path]) => fieldsOn(path));
    if (tested.some(isWhole)) return {};
    const fields = shown && !shown.some(isWhole) ? [...tested, ...shown] : undefined;
    // A count needs no more than is built for the test.
    if (this.#query.count || tested.length === 0) return { fields };
    return { fields, where: { fields: tested, test: (value: unknown) => this.#passes(value) } };
  }

  /** Whether it prints all of each value that a decoder with its options gives. */
  get printsAll(): boolean {
    const { count, head, tail, where = [] } = this.#query;
    const isDecoders = where.length === 0 || "where" in this.decodeOptions;
    return isDecoders && !this.#selected && !count && head === undefined && tail === undefined;
  }

  /** Those of the values to print now. */
  *pick(values: Iterable<unknown>): Generator<unknown, void, undefined> {
    const { count, tail } = this.#query;
    for (const value of values) {
      if (!(value instanceof JsonLines) && !this.#passes(value)) {
        if (this.#failed++ === 0) this.#startsWithArray = Array.isArray(value);
        continue;
      }
      const index = this.#passed++;
      if (!count && tail === undefined) yield this.#cutDown(value);
      else if (!count && tail) this.#last[index % tail] = this.#cutDown(value);
      if (this.isDone) return;
    }
  }

  /** What to print after the last value. */
  rest(): unknown[] {
    const { count, tail } = this.#query;
    if (count) return [Math.min(this.#passed, tail ?? this.#passed)];
    const oldest = tail ? this.#passed % tail : 0;
    return this.#last.slice(oldest).concat(this.#last.slice(0, oldest));
  }

  #passes(value: unknown): boolean {
    for (const condition of this.#conditions) if (!condition.holdsFor(value)) return false;
    return true;
  }

  #cutDown(value: unknown): unknown {
    if (!this.#selected) return value;
    const found = this.#selected
      .map(([name, path]) => [name, valueAt(value, path)] as const)
      .filter(([, item]) => item !== MISSING);
    // An object would move a name such as `0` to the front.
    return this.#hasIndexName ? new Map(found) : Object.fromEntries(found);
  }
}

function isWhole(keys: string[]): boolean {
  return keys.length === 0;
}
