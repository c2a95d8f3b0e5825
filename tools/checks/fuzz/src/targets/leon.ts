import * as leon from "@binjson/leon";
import { dictionary, nullable, optional, type Template } from "@binjson/leon";
import * as latest from "@binjson/leon/v1.3";
import fc from "fast-check";
import { anyValue } from "../samples.ts";
import { bytes, date, type Fields, listOf, objectOf, signed, split, text, unsigned } from "./fields.ts";
import { lenient, limited, modes, type Target } from "./target.ts";

/** A template with every kind of field, and values that fit it. */
function everyField(types: typeof leon.types | typeof latest.types, more: Fields<Template>) {
  return split<Template>({
    u8: [types.UINT8, unsigned(8)],
    i8: [types.INT8, signed(8)],
    u16: [types.UINT16, unsigned(16)],
    i16: [types.INT16, signed(16)],
    u32: [types.UINT32, unsigned(32)],
    i32: [types.INT32, signed(32)],
    float: [types.FLOAT, fc.float()],
    doubles: [[types.DOUBLE], listOf(fc.double())],
    boolean: [types.BOOLEAN, fc.boolean()],
    string: [types.STRING, text],
    buffer: [types.BUFFER, bytes],
    regexp: [types.REGEXP, fc.constantFrom(/a+/g, /é/im)],
    date: [types.DATE, unsigned(32).map((seconds) => new Date(seconds * 1000))],
    nulls: [[types.NULL], listOf(fc.constant(null))],
    constants: [
      [{ a: types.UNDEFINED, b: types.NAN, c: types.INFINITY, d: types.MINUS_INFINITY }],
      listOf(fc.constant({ a: undefined, b: Number.NaN, c: Infinity, d: -Infinity })),
    ],
    dynamic: [types.DYNAMIC, fc.oneof(text, anyValue)],
    // An index as a key keeps an object out of the compiled code.
    interpreted: [{ 0: types.UINT8 }, fc.record({ 0: unsigned(8) })],
    nullable: [nullable(types.STRING), fc.option(text)],
    dictionary: [dictionary([types.INT8]), objectOf(listOf(signed(8)))],
    optional: [optional(types.UINT8), unsigned(8)],
    optionalNullable: [optional(nullable(types.BOOLEAN)), fc.option(fc.boolean())],
    ...more,
  });
}

const [template, values] = everyField(leon.types, { precise: [leon.types.DATE_MS, date] });
const [latestTemplate, latestValues] = everyField(latest.types, { wide: [latest.types.UTF16STRING, text] });
const channels = {
  "1.1": leon.Channel(template),
  "1.2": leon.Channel(template, { dialect: "1.2" }),
  "1.3": latest.Channel(latestTemplate),
};

export const leonTargets: Target[] = [
  ...modes(
    "leon",
    { codec: leon.codec },
    { "1.2": () => ({ dialect: "1.2" }), "1.2-limited": () => ({ dialect: "1.2", ...limited() }) },
  ),
  ...modes("leon", { codec: latest.codec }, { "1.3": () => ({}), "1.3-lenient": lenient, "1.3-limited": limited }),
  ...modes(
    "leon",
    { codec: leon.codec, values },
    { "1.1-channel": () => ({ channel: channels["1.1"] }), "1.2-channel": () => ({ channel: channels["1.2"] }) },
  ),
  {
    name: "leon/1.3-channel",
    codec: latest.codec,
    values: latestValues,
    options: () => ({ channel: channels["1.3"] }),
  },
];
