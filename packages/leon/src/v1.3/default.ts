import { dictionary, nullable, optional } from "../channel/template.ts";
import { Channel, commonTemplate, toTemplate } from "./channels.ts";
import { decode, encode } from "./codec.ts";
import { types } from "./types.ts";

/** The original's exports, for code that imports it as one object. */
export default /* @__PURE__ */ Object.assign(
  { encode, decode, types, Channel, toTemplate, commonTemplate, nullable, optional, dictionary },
  types,
);
