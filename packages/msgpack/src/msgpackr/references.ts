import { type Fields, type Input, type Output, objectFrom, Refusal } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { Type } from "./built-ins.ts";

/** An id or a pointer is a fixext 4. */
const MARK_SIZE = 6;

interface Written {
  readonly offset: number;
  /** 0 until something points to it. */
  id: number;
  /** Whether a reader could not build it if its own parts pointed to it. */
  isSealed: boolean;
}

/** For `structuredClone`: an object that recurs gets an id where it first stood, and is a pointer after that. */
export class WrittenObjects {
  private readonly seen = new Map<object, Written>();
  private pointedTo: Written[] = [];

  clear(): void {
    this.seen.clear();
    this.pointedTo = [];
  }

  /** Writes a pointer if the object was seen before, and else notes its place. */
  point(output: Output, object: object): boolean {
    const written = this.seen.get(object);
    if (!written) {
      this.seen.set(object, { offset: output.offset, id: 0, isSealed: false });
      return false;
    }
    if (written.isSealed) throw new Refusal("cycle", "a cycle through an error or an extension", "break the cycle");
    written.id ||= this.pointedTo.push(written);
    writeMark(output, output.claim(MARK_SIZE), Type.Pointer, written.id);
    return true;
  }

  seal(object: object, isSealed: boolean): void {
    (this.seen.get(object) as Written).isSealed = isSealed;
  }

  /** Works from the back, so that each byte moves once. */
  insertIds(output: Output): void {
    let shift = MARK_SIZE * this.pointedTo.length;
    let end = output.claim(shift);
    for (const { offset, id } of this.pointedTo.sort((a, b) => b.offset - a.offset)) {
      output.bytes.copyWithin(offset + shift, offset, end);
      shift -= MARK_SIZE;
      writeMark(output, offset + shift, Type.Id, id);
      end = offset;
    }
  }
}

function writeMark({ view }: Output, at: number, type: Type, id: number): void {
  view.setUint8(at, Tag.FixExt4);
  view.setUint8(at + 1, type);
  view.setUint32(at + 2, id, IS_LITTLE_ENDIAN);
}

/** The objects that have an id. One that points to itself is stood in for by an empty one, which is then filled. */
export class ReadObjects {
  /** By the id in a string, since V8 hashes numbers with no seed. */
  private readonly targets = new Map<string, { value: unknown; isUsed: boolean }>();
  private readonly identified = new Set<unknown>();
  private readonly input: Input;
  private readonly mapsAsObjects: boolean;

  constructor(input: Input, mapsAsObjects: boolean) {
    this.input = input;
    this.mapsAsObjects = mapsAsObjects;
  }

  define(id: number, read: () => unknown): unknown {
    const standIn = this.emptyLikeNext();
    const target = { value: standIn as unknown, isUsed: false };
    this.targets.set(`#${id}`, target);
    const value = read();
    if (typeof value === "string") throw this.input.error("invalid", "a string has an id");
    // Each further id would copy the object once more.
    if (target.isUsed && this.identified.has(value)) throw this.input.error("invalid", "an object has two ids");
    if (target.isUsed) this.fill(standIn, Object(value));
    else target.value = value;
    if (Object(target.value) === target.value) this.identified.add(target.value);
    return target.value;
  }

  hasIdOnAny(values: unknown[]): boolean {
    return values.some((value) => this.identified.has(value));
  }

  follow(id: number): unknown {
    const target = this.targets.get(`#${id}`);
    if (!target) throw this.input.error("invalid", `a pointer names the unknown id ${id}`);
    target.isUsed = true;
    return target.value;
  }

  private emptyLikeNext(): object {
    const { input } = this;
    const tag = input.peek();
    if ((tag & 0xf0) === Tag.FixArray || tag === Tag.Array16 || tag === Tag.Array32) return [];
    if (tag === Tag.FixExt1 && input.bytes[input.offset + 1] === Type.Set) return new Set();
    const isMap = (tag & 0xf0) === Tag.FixMap || tag === Tag.Map16 || tag === Tag.Map32;
    return isMap && !this.mapsAsObjects ? new Map() : {};
  }

  private fill(standIn: object, value: object): void {
    if (Object.getPrototypeOf(standIn) !== Object.getPrototypeOf(value)) {
      throw this.input.error("invalid", "a cycle passes through an error or an extension");
    }
    if (standIn instanceof Map) for (const [key, item] of value as typeof standIn) standIn.set(key, item);
    else if (standIn instanceof Set) for (const item of value as typeof standIn) standIn.add(item);
    else if (!Array.isArray(value)) objectFrom(Object.keys(value), Object.values(value), standIn as Fields);
    else for (const item of value) (standIn as unknown[]).push(item);
  }
}
