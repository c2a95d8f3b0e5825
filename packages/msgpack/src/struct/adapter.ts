import type { Class, FieldType, ValueOf } from "./schema.ts";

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

/** Makes a field type for a class that you cannot change. Its instances are stored as values of another type. */
export function adapt<Instance, const Stored extends FieldType>(
  target: Class<Instance>,
  stored: Stored,
  convert: { encode(instance: Instance): ValueOf<Stored, "in">; decode(stored: ValueOf<Stored, "out">): Instance },
): Adapter<Instance> {
  return new Adapter<Instance>(target, stored, convert as never);
}
