import { refuseLatin1, refuseRecords } from "../lowlevel/plain-options.ts";
import { PartDecoder, PartEncoder } from "./part-codec.ts";
import { type Definition, definitions, Planner } from "./planner.ts";
import type { FieldType, RecordOf, Schema, Struct, StructOptions, ValueOf, WithDefaults } from "./schema.ts";

/** `NoInfer`, which TypeScript has only since 5.4. */
type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/** Makes a codec for a list: `struct([User])`. */
export function struct<const List extends readonly [FieldType]>(
  list: List,
  options?: StructOptions,
): Struct<ValueOf<List, "out">, ValueOf<List, "in">>;
/** Makes a codec for objects with these fields. A schema with a fault gets a `TypeError`. */
export function struct<const S extends Schema>(
  schema: S & Uninferred<WithDefaults<S>>,
  options?: StructOptions,
): Struct<RecordOf<S, "out">, RecordOf<S, "in">>;
export function struct(schema: unknown, options: StructOptions = {}): Struct<unknown, never> {
  refuseRecords(options);
  refuseLatin1(options);
  const definition: Definition = { schema, options: { ...options } };
  // Faults show at once, but code is generated on first use, since many structs serve only inside others.
  let codec = codecFor(definition, false);
  let awaitsCompile = options.compile !== false;
  function ready(): typeof codec {
    if (awaitsCompile) codec = codecFor(definition, true);
    awaitsCompile = false;
    return codec;
  }
  const made: Struct<unknown, never> = {
    encode: (value) => ready().encoder.encode(value),
    decode: (bytes) => ready().decoder.decode(bytes),
    decodeMulti: (bytes) => ready().decoder.decodeMulti(bytes),
  };
  definitions.set(made, definition);
  return made;
}

function codecFor(definition: Definition, compiles: boolean): { encoder: PartEncoder; decoder: PartDecoder } {
  const { options } = definition;
  const part = new Planner(options, compiles).plan(definition);
  return { encoder: new PartEncoder(part, options), decoder: new PartDecoder(part, options) };
}
