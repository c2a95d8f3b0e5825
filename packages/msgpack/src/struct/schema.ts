import type { BytesLike } from "@binjson/core";
import type { Timestamp } from "../extensions/timestamp.ts";
import type { DecodeOptions, EncodeOptions } from "../options.ts";

/** What each named type holds. */
export interface NamedTypes {
  boolean: boolean;
  string: string;
  /** Any number, in the form that `encode` gives it. */
  number: number;
  /** Any safe integer. */
  int: number;
  int8: number;
  int16: number;
  int32: number;
  int64: bigint;
  uint8: number;
  uint16: number;
  uint32: number;
  uint64: bigint;
  float32: number;
  float64: number;
  binary: Uint8Array;
  date: Date;
  timestamp: Timestamp;
  any: unknown;
}

/** A codec for values of one shape. It is also a type for the fields of other structs. */
export interface Struct<Value, Input = Value> {
  /** Writes a value, or refuses one that does not fit with an `EncodeError`. */
  readonly encode: (value: Input) => Uint8Array<ArrayBuffer>;
  /** Reads exactly one value, or throws a `DecodeError`. */
  readonly decode: (bytes: BytesLike) => Value;
  /** Reads values that are laid end to end. */
  readonly decodeMulti: (bytes: BytesLike) => Generator<Value, void, undefined>;
}

/** How a class from elsewhere stands in a struct's field. */
export class Adapter<Instance> {
  readonly target: Class<Instance>;
  readonly stored: FieldType;
  readonly convert: { encode(instance: Instance): unknown; decode(stored: unknown): Instance };

  constructor(target: Class<Instance>, stored: FieldType, convert: Adapter<Instance>["convert"]) {
    if (typeof target !== "function" || typeof convert?.encode !== "function" || typeof convert.decode !== "function") {
      throw new TypeError("adapt takes a class, a type, and the functions encode and decode");
    }
    this.target = target;
    this.stored = stored;
    this.convert = convert;
  }
}

export type Class<Instance = object> = abstract new (...args: never[]) => Instance;
type AnyStruct = Struct<unknown, never>;

export type FieldType =
  | keyof NamedTypes
  | readonly [FieldType]
  | AnyStruct
  | Adapter<unknown>
  | Class
  | { readonly mapOf: FieldType }
  | { readonly lazy: () => AnyStruct }
  | { readonly type: FieldType; readonly nullable?: boolean };

export interface FieldSettings {
  readonly type: FieldType;
  /** The value may be `null`. */
  readonly nullable?: boolean;
  /** The field may be absent. */
  readonly optional?: boolean;
  /** What is written and read when the field is absent. */
  readonly default?: unknown;
  /** The field's key on the wire. Default: its name. */
  readonly key?: string;
}

/** A struct's fields, by name and in order. */
export type Schema = { readonly [name: string]: FieldType | FieldSettings };

/** The options of `struct`, for both directions. */
export interface StructOptions extends EncodeOptions, DecodeOptions {
  /** `"array"` writes only the values, in the schema's order. Default `"map"`. */
  as?: "map" | "array";
  /** What `encode` does with a property that the schema lacks. Default `"refuse"`, since it would be lost. */
  extraProperties?: "refuse" | "ignore";
}

/** What `decode` gives is the `"out"` side, and what `encode` takes the `"in"` side. */
type Side = "in" | "out";

export type ValueOf<Type, Of extends Side> = Type extends keyof NamedTypes
  ? NamedTypes[Type]
  : Type extends readonly [infer Item]
    ? { in: readonly ValueOf<Item, Of>[]; out: ValueOf<Item, Of>[] }[Of]
    : Type extends Struct<infer Out, infer In>
      ? { in: In; out: Out }[Of]
      : Type extends Adapter<infer Instance> | Class<infer Instance>
        ? Instance
        : Type extends { mapOf: infer Item }
          ? { [key: string]: ValueOf<Item, Of> }
          : Type extends { lazy: () => infer Target }
            ? ValueOf<Target, Of>
            : Type extends { type: infer Inner }
              ? ValueOf<Inner, Of> | (Type extends { nullable: true } ? null : never)
              : never;

type MayBeAbsent<Field, Of extends Side> = Field extends { default: unknown }
  ? { in: true; out: false }[Of]
  : Field extends { optional: true }
    ? true
    : false;

type Flat<Fields> = { [Name in keyof Fields]: Fields[Name] } & {};

export type RecordOf<S, Of extends Side> = Flat<
  { -readonly [Name in keyof S as MayBeAbsent<S[Name], Of> extends true ? never : Name]: ValueOf<S[Name], Of> } & {
    -readonly [Name in keyof S as MayBeAbsent<S[Name], Of> extends true ? Name : never]?: ValueOf<S[Name], Of>;
  }
>;

/** Holds each default to its field's type. */
export type WithDefaults<S> = {
  [Name in keyof S]: S[Name] extends { default: unknown } ? { default: ValueOf<S[Name], "in"> } : unknown;
};

/** The type that a struct decodes to: `Infer<typeof User>`. */
export type Infer<S extends AnyStruct> = ValueOf<S, "out">;
