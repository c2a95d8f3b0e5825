import { dictionary, nullable, optional } from "../channel/template.ts";
import { Channel, commonTemplate, toTemplate } from "./channels.ts";
import { decode, encode } from "./codec.ts";
import { types } from "./types.ts";

/** For `import LEON from`, as the original's users write it. */
export const LEON = /* @__PURE__ */ Object.assign(
  { encode, decode, types, Channel, toTemplate, commonTemplate, nullable, optional, dictionary },
  types,
);
