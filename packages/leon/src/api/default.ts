import { dictionary, nullable, optional } from "../channel/template.ts";
import { decode, encode, parse, stringify } from "../codec.ts";
import { Channel, commonTemplate, toTemplate, types } from "./channels.ts";

/** The original's exports, for code that imports it as one object. */
export default {
  stringify,
  parse,
  encode,
  decode,
  types,
  Channel,
  toTemplate,
  commonTemplate,
  nullable,
  optional,
  dictionary,
};
