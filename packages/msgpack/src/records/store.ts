import { hookOption } from "@binjson/core/internal";
import type { EncodeOptions, Structures } from "../options.ts";

/** The shared structures: an array, a pair of callbacks, or both. Structures are only ever appended. */
export class StructureStore {
  /** What the store is known to hold. */
  readonly known: Structures;
  /** Whether a new structure would reach those who read. */
  readonly takesMore: boolean;
  private readonly get: EncodeOptions["getStructures"];
  private readonly put: EncodeOptions["saveStructures"];

  constructor({ structures, getStructures, saveStructures }: EncodeOptions) {
    const given = checked("structures", structures);
    this.get = hookOption("getStructures", getStructures);
    this.put = hookOption("saveStructures", saveStructures);
    this.known = Object.isFrozen(given) ? [...given] : given;
    this.takesMore = this.put !== undefined || (this.known === structures && this.get === undefined);
  }

  load(): Structures {
    if (this.get) Object.assign(this.known, copyOf(checked("getStructures", this.get())));
    return this.known;
  }

  /** Gives false if someone else has appended other structures first. */
  save(structures: Structures): boolean {
    const isCompatible = (stored?: Structures | null): boolean =>
      (stored ?? []).every((keys, index) => nameOf(keys) === nameOf(structures[index]));
    // A callback that takes no `isCompatible` may overwrite blindly, so the store is looked at for it.
    if (!isCompatible(this.put && this.put.length < 2 ? this.load() : this.known)) return false;
    const saved = this.put?.(copyOf(structures), isCompatible);
    if (saved instanceof Promise) throw new TypeError("saveStructures must finish before it returns");
    if (saved !== false) Object.assign(this.known, structures);
    return saved !== false;
  }
}

/** Equal for equal lists of keys. */
export function nameOf(keys: readonly string[]): string {
  return JSON.stringify(keys);
}

function copyOf(structures: Structures): Structures {
  return structures.map((keys) => [...keys]);
}

function checked(option: string, structures: unknown): Structures {
  const list = structures ?? [];
  const isKeys = (keys: unknown): boolean => Array.isArray(keys) && keys.every((key) => typeof key === "string");
  if (Array.isArray(list) && list.every(isKeys)) return list;
  throw new TypeError(`the option ${option} must give an array of arrays of keys`);
}
