// Values for the fields of schemas and templates.
import fc, { type Arbitrary } from "fast-check";

export const unsigned = (bits: number): Arbitrary<number> => fc.bigInt(0n, 2n ** BigInt(bits) - 1n).map(Number);
export const signed = (bits: number): Arbitrary<number> => unsigned(bits).map((value) => value - 2 ** (bits - 1));
export const text = fc.oneof(fc.string({ maxLength: 4 }), fc.string({ unit: "binary", maxLength: 4 }));
export const bytes = fc.uint8Array({ maxLength: 4 });
export const date = fc.date({ noInvalidDate: true });
export const listOf = (item: Arbitrary<unknown>): Arbitrary<unknown[]> => fc.array(item, { maxLength: 3 });
export const objectOf = (item: Arbitrary<unknown>): Arbitrary<object> =>
  fc.dictionary(text, item, { maxKeys: 3, noNullPrototype: true });

/** Each field's type, and the values that fit it. */
export type Fields<Type> = Record<string, [type: Type, values: Arbitrary<unknown>]>;

/** The types by field, and objects that fit them. A field whose name starts with `optional` may be absent. */
export function split<Type>(fields: Fields<Type>): [Record<string, Type>, Arbitrary<unknown>] {
  const entries = Object.entries(fields);
  const requiredKeys = Object.keys(fields).filter((key) => !key.startsWith("optional"));
  const values = Object.fromEntries(entries.map(([key, [, values]]) => [key, values]));
  return [
    Object.fromEntries(entries.map(([key, [type]]) => [key, type])),
    fc.record(values, { requiredKeys, noNullPrototype: true }),
  ];
}
