import type { Tokenizer, Wire } from "@binjson/core/internal";
import { settingsFor } from "./api/settings.ts";
import type { Plan } from "./channel/plan.ts";
import { Decoder, DialectDecoder, type Reader } from "./decoder.ts";
import { CLASSIC, type Dialects } from "./dialect.ts";
import { DialectEncoder, Encoder } from "./encoder.ts";
import type { DecodeOptions, EncodeOptions } from "./options.ts";
import { tableTokenizer } from "./tables/tokens.ts";
import { NAME } from "./tags.ts";
import { readInlineToken } from "./tokens.ts";

export const createEncoder = (options?: EncodeOptions): Encoder => new Encoder(options);
export const createDecoder = (options?: DecodeOptions): Decoder => new Decoder(options);

function createTokenizer(reader: Reader): Tokenizer {
  if (reader.plan) return reader.plan.tokenizer(reader);
  return reader.dialect.isClassic ? tableTokenizer(reader) : (_, parent) => readInlineToken(reader, parent);
}

export function wireOf<Name extends string>(dialects: Dialects): Wire<EncodeOptions<Name>, DecodeOptions<Name>> {
  return {
    name: NAME,
    createEncoder(options) {
      const settings = settingsFor<Plan>(dialects, options);
      if (!settings.plan?.takesNoBytes) return new DialectEncoder(settings);
      throw new TypeError("this channel's messages take no bytes, so a stream would lose them; use channel.encode");
    },
    createDecoder: (options) => new DialectDecoder(settingsFor(dialects, options)),
    createTokenizer,
  };
}

export const WIRE: Wire<EncodeOptions, DecodeOptions> = /* @__PURE__ */ wireOf(CLASSIC);
