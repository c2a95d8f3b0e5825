let excludedEverywhere: WeakSet<object> | undefined;

/** Keeps the keys of an object, and of all that it holds, out of every progressive dictionary. It is not marked. */
export function exclude(object: object): void {
  excludedEverywhere = withMember(excludedEverywhere, object);
}

/** Undoes `exclude`. */
export function include(object: object): void {
  excludedEverywhere?.delete(object);
}

/** The objects whose keys one encoder does not learn: its own, and those that are excluded everywhere. */
export class Exclusions {
  private own: WeakSet<object> | undefined = undefined;

  get inUse(): boolean {
    return this.own !== undefined || excludedEverywhere !== undefined;
  }

  has(value: unknown): boolean {
    return this.own?.has(value as object) === true || excludedEverywhere?.has(value as object) === true;
  }

  add(value: unknown): void {
    this.own = withMember(this.own, value);
  }

  delete(object: object): void {
    this.own?.delete(object);
    include(object);
  }
}

/** A primitive has no keys, so there is nothing to exclude. */
function withMember(set: WeakSet<object> | undefined, value: unknown): WeakSet<object> | undefined {
  return Object(value) === value ? (set ?? new WeakSet()).add(value as object) : set;
}
