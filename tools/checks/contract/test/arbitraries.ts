import fc from "fast-check";

/** Fixed, so that a failure in one run is a failure in every run. */
export const SEED = 20_240_229;

/** Keys that would break an object literal made by pasting, or that objects and engines treat specially. */
export const AWKWARD_KEYS = [
  "",
  "__proto__",
  "constructor",
  "prototype",
  "toString",
  "valueOf",
  "hasOwnProperty",
  "toJSON",
  "length",
  "v",
  "v[0]",
  "class",
  "a b",
  '"',
  "'",
  "`",
  "\\",
  '\\"',
  "\\u0061",
  "\n",
  "\0",
  "\u2028",
  "\ufeff",
  "\ufffd",
  "/*",
  "//",
  "}",
  '":1,"other',
  '"]+1+["',
  "0",
  "1",
  "01",
  "-1",
  "1.5",
  "1000",
  "4294967294",
  "4294967295",
  "1234567890123456789",
  "k".repeat(64),
  "k".repeat(65),
];

/** Integers on both sides of every power of two, where formats change width. */
export const EDGE_INTEGERS = Array.from({ length: 54 }, (_, bits) => [2 ** bits - 1, 2 ** bits, 2 ** bits + 1])
  .flat()
  .flatMap((integer) => [integer, 0 - integer])
  .filter(Number.isSafeInteger);

/** Well-formed text: ASCII, any code points, or long enough to need a wider header. */
export const text = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.tuple(fc.string({ unit: "binary", maxLength: 4 }), fc.nat(90)).map(([part, times]) => part.repeat(times)),
);

export const key = fc.oneof(fc.constantFrom("id", "name", "tags", "a", "ab"), fc.constantFrom(...AWKWARD_KEYS), text);

export const finiteNumber = fc.oneof(
  fc.integer({ min: -300, max: 300 }),
  fc.constantFrom(-0, ...EDGE_INTEGERS),
  fc.maxSafeInteger(),
  fc.float({ noNaN: true, noDefaultInfinity: true }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

const jsonScalar = ({ hasNull }) => fc.oneof(...(hasNull ? [fc.constant(null)] : []), fc.boolean(), finiteNumber, text);

/** Arrays and objects around the given leaves. `Object.fromEntries` makes `__proto__` an own key. */
function treeOf(leaf) {
  return fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, leaf, tie("array"), tie("object")),
    array: fc.oneof(fc.array(tie("value"), { maxLength: 5 }), fc.array(finiteNumber, { maxLength: 20 })),
    object: fc.array(fc.tuple(key, tie("value")), { maxLength: 5 }).map(Object.fromEntries),
  })).value;
}

/** What `JSON.parse` can return, without lone surrogates: every format must bring it back exactly. */
export const jsonValue = (format) => treeOf(jsonScalar(format));

/** Objects of a few shapes that share their first keys, each often enough for its builder to be compiled. */
export const records = (format) =>
  fc
    .tuple(
      fc.uniqueArray(key, { minLength: 1, maxLength: 6 }),
      fc.array(key, { maxLength: 2 }),
      fc.array(jsonScalar(format), { minLength: 1 }),
    )
    .map(([keys, lastKeys, values]) => {
      const shapes = [keys, ...lastKeys.map((last) => [...keys.slice(0, -1), last])];
      return Array.from({ length: 12 * shapes.length }, (_, row) =>
        Object.fromEntries(shapes[row % shapes.length].map((name, at) => [name, values[(row + at) % values.length]])),
      );
    });

/** JSON values and all else that this row of the format table brings back exactly. */
export function nativeValue(format) {
  const leaves = [jsonScalar(format)];
  if (format.nativeBinary) leaves.push(fc.uint8Array({ maxLength: 300, size: "medium" }));
  if (format.nativeDate) leaves.push(fc.date({ noInvalidDate: true }));
  if (format.nativeRegExp) leaves.push(fc.constantFrom(/a+/, /\/é/giu, /(?:)/));
  if (format.undefinedAs === "undefined") leaves.push(fc.constant(undefined));
  if (!format.nonFiniteAsNull) leaves.push(fc.constantFrom(Number.NaN, Infinity, -Infinity));
  if (format.int64) {
    leaves.push(fc.bigInt(2n ** 53n, 2n ** 63n - 1n), fc.bigInt(-(2n ** 63n), -(2n ** 53n)));
  }
  return treeOf(fc.oneof(...leaves));
}
