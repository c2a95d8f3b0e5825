import type { Codec } from "@binjson/core";
import { codecWith, wireOf } from "@binjson/core/internal";
import { codec, type Model } from "@binjson/terse";

type Options = { model?: readonly Model[] };

const withFirstModel = (options?: Options) => ({ ...options, model: options?.model?.[0] });

/** Terse with one set of options for both ways: it reads with any model of the list, and writes with the first. */
export const terse: Codec<Options, Options> = Object.assign(
  codecWith({
    ...wireOf(codec as Codec<object, Options>),
    createEncoder: (options?: Options) => codec.createEncoder(withFirstModel(options)),
  }),
  { inspect: codec.inspect },
);
