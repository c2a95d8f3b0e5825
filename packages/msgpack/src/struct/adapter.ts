import { Adapter, type Class, type FieldType, type ValueOf } from "./schema.ts";

/** Makes a field type for a class that you cannot change. Its instances are stored as values of another type. */
export function adapt<Instance, const Stored extends FieldType>(
  target: Class<Instance>,
  stored: Stored,
  convert: { encode(instance: Instance): ValueOf<Stored, "in">; decode(stored: ValueOf<Stored, "out">): Instance },
): Adapter<Instance> {
  return new Adapter<Instance>(target, stored, convert as never);
}
