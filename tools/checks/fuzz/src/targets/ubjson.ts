import { codec, decodeArrayStream, HighPrecisionNumber, type NumberHandler } from "@binjson/ubjson";
import { decode as decodeCompat } from "@binjson/ubjson/compat";
import fc, { type Arbitrary } from "fast-check";
import { expectAgreement, outcomeOf } from "../outcome.ts";
import { anyValue } from "../samples.ts";
import { listOf, objectOf, text } from "./fields.ts";
import { limited, modes, type Target } from "./target.ts";

const wide = fc.oneof(
  fc.bigInt(2n ** 40n, 2n ** 62n),
  fc.constant(new HighPrecisionNumber("0.1234567890123456789012")),
);
const alike: Arbitrary<unknown>[] = [
  wide,
  text,
  fc.nat(),
  fc.constant(null),
  listOf(fc.float()),
  objectOf(fc.constant(false)),
];
/** Rich in the containers that get one type, and in `L` and `H`. */
const values = fc.oneof(anyValue, wide, ...alike.flatMap((item) => [fc.array(item), fc.dictionary(text, item)]));

const optimized = { optimizeArrays: true, optimizeObjects: true };
const handling = (how: unknown) => (): object => ({
  ...optimized,
  int64Handling: how,
  highPrecisionNumberHandling: how,
});
const skipOdd: NumberHandler = ({ array }, offset, size) =>
  array[offset + size - 1] % 2 ? undefined : [...array.subarray(offset, offset + size)];

/** `/compat` reads only the first value, and takes no-ops alone for `undefined`. */
const crossCheck: Target["crossCheck"] = (input, { single, whole }, options) => {
  const compat = outcomeOf(() => [decodeCompat(input, options)]);
  if (input.length > 0 && input.every((byte) => byte === 0x4e))
    expectAgreement("/compat", { values: [undefined] }, compat);
  else expectAgreement("/compat", whole.values.length > 0 ? { values: whole.values.slice(0, 1) } : single, compat);
};

export const ubjsonTargets: Target[] = [
  ...modes(
    "ubjson",
    { codec, values, decodeArrayStream },
    { optimized: () => optimized, "optimized-limited": () => ({ ...optimized, ...limited() }), raw: handling("raw") },
  ),
  ...modes(
    "ubjson",
    { codec, values },
    {
      typed: () => ({ ...optimized, useTypedArrays: true, nonFinite: "float" }),
      skip: handling("skip"),
      handler: handling(skipOdd),
    },
  ),
  {
    name: "ubjson/compat",
    codec,
    values,
    options: () => ({ ...handling("error")(), useTypedArrays: false }),
    crossCheck,
  },
];
