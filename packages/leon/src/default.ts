import { dictionary, nullable, optional } from "./channel/template.ts";
import { Channel, commonTemplate, toTemplate, types } from "./channels.ts";
import { decode, encode, parse, stringify } from "./codec.ts";

/** For `import LEON from`, as the original's users write it. */
export const LEON = {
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
