import { hookOption, limitOption, Refusal } from "@binjson/core/internal";
import type { EncodeOptions, Structures } from "../options.ts";
import { ALWAYS_ONE_BYTE_IDS, ONE_BYTE_IDS } from "./ids.ts";
import { nameOf, type StructureStore } from "./store.ts";

const MAX_SHARED = 8160;
const MAX_IDS = 8192;

export const NO_ID = -1;

/**
 * The ids that an encoder has given out, counted from 0: those of the shared structures, then its own, which it reuses
 * in turn. A structure is known by its `nameOf`. What a message adds holds only once it has succeeded.
 */
export class IdTable {
  readonly maxShared: number;
  readonly hasTwoByteIds: boolean;
  private readonly maxOwn: number;
  private readonly store: StructureStore | undefined;
  private readonly shouldShare: EncodeOptions["shouldShareStructure"];
  private readonly sequential: boolean;
  private shared: string[] = [];
  private unsaved: Structures = [];
  private isStale: boolean;
  private sharesMore = false;
  private own: string[] = [];
  private nextOwn = 0;
  /** The own ids as they were before this message. `own` is copied at its first change. */
  private keptOwn = this.own;
  private keptNextOwn = 0;

  constructor(options: EncodeOptions, store: StructureStore | undefined, sequential: boolean) {
    const maxShared = limitOption("maxSharedStructures", options.maxSharedStructures, ALWAYS_ONE_BYTE_IDS);
    this.maxShared = store ? maxShared : 0;
    this.maxOwn = limitOption("maxOwnStructures", options.maxOwnStructures, store ? ALWAYS_ONE_BYTE_IDS : ONE_BYTE_IDS);
    const total = this.maxShared + this.maxOwn;
    if (maxShared > MAX_SHARED || total > MAX_IDS) {
      throw new TypeError(`maxSharedStructures may be ${MAX_SHARED} at most, and ${MAX_IDS} with maxOwnStructures`);
    }
    this.hasTwoByteIds = this.maxShared > ALWAYS_ONE_BYTE_IDS || total > ONE_BYTE_IDS;
    this.store = store;
    this.shouldShare = hookOption("shouldShareStructure", options.shouldShareStructure);
    this.sequential = sequential;
    this.isStale = store !== undefined;
  }

  /** Runs before each try at a message. */
  begin(mayShare: boolean): void {
    const { store } = this;
    this.sharesMore = mayShare && store?.takesMore === true;
    if (!this.isStale || !store) return;
    const stored = store.load();
    if (stored.length > this.maxShared) {
      throw new Refusal("range", `beside ${stored.length} shared structures`, "raise maxSharedStructures");
    }
    this.shared = stored.map(nameOf);
    this.isStale = false;
  }

  /** What a message may refer to by this id. */
  nameAt(id: number): string | undefined {
    if (id < this.maxShared) return this.shared[id];
    return id < ONE_BYTE_IDS || this.isReachable(id) ? this.own[id - this.maxShared] : undefined;
  }

  /** msgpackr reads an id's second byte only if the lowest id with the same first byte is in use. */
  private isReachable(id: number): boolean {
    const lowest = ALWAYS_ONE_BYTE_IDS + (id % ALWAYS_ONE_BYTE_IDS);
    return lowest < this.shared.length || lowest >= this.maxShared;
  }

  /** The id that readers know these keys by, or will once the message is saved. */
  find(name: string, keys: string[]): number {
    const { shared } = this;
    const sharedId = shared.indexOf(name);
    if (sharedId >= 0) return sharedId;
    const ownId = this.maxShared + this.own.indexOf(name);
    if (ownId >= this.maxShared && this.nameAt(ownId) !== undefined) return ownId;
    if (!this.sharesMore || shared.length >= this.maxShared) return NO_ID;
    if (this.shouldShare && !this.shouldShare([...keys])) return NO_ID;
    this.unsaved.push(keys);
    return shared.push(name) - 1;
  }

  /** Takes the own id that has been in use the longest. The message must define it. */
  define(name: string): number {
    if (this.maxOwn === 0) return NO_ID;
    const id = this.nextOwn;
    if (this.own === this.keptOwn) this.own = [...this.own];
    this.own[id] = name;
    this.nextOwn = (id + 1) % this.maxOwn;
    return this.maxShared + id;
  }

  /** Stores the message's new shared structures. False means a conflict. */
  save(): boolean {
    const { store, unsaved } = this;
    if (unsaved.length === 0 || !store) return true;
    if (!store.save([...store.known.slice(0, this.shared.length - unsaved.length), ...unsaved])) return false;
    this.unsaved = [];
    return true;
  }

  finish(succeeded: boolean): void {
    if (this.unsaved.length > 0) {
      this.unsaved = [];
      this.isStale = true;
    }
    if (succeeded && this.sequential) {
      this.keptOwn = this.own;
      this.keptNextOwn = this.nextOwn;
    }
    this.own = this.keptOwn;
    this.nextOwn = this.keptNextOwn;
  }
}
