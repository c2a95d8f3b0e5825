import { decodeWith, encodeWith } from "@binjson/core/internal";
import { parseWith, toBinaryString } from "../api/binary-string.ts";
import { type AnyOptions, PLAN, settingsFor } from "../api/settings.ts";
import { DialectDecoder } from "../decoder.ts";
import type { Dialects } from "../dialect.ts";
import { DialectEncoder } from "../encoder.ts";
import type { CallOptions, Channel } from "../options.ts";
import { Plan } from "./plan.ts";
import { sourceOf, type Types, templateOf } from "./print.ts";
import type { Infer, Template } from "./template.ts";

export type { Channel };

/** Works with and without `new`. It throws a `TypeError` for a malformed template. */
export interface ChannelConstructor<Options> {
  <const T extends Template>(template: T, options?: Options): Channel<Infer<T>>;
  new <const T extends Template>(template: T, options?: Options): Channel<Infer<T>>;
}

/** Makes an entry's `Channel`. */
export function channelWith<Options>(dialects: Dialects, types: Types): ChannelConstructor<Options> {
  function Channel(template: Template, options?: AnyOptions): Channel {
    const plan = new Plan(template, settingsFor(dialects, options).dialect, { ...options });
    const channel = Object.create((new.target ?? Channel).prototype, { [PLAN]: { value: plan } });
    const encode = encodeWith<CallOptions>((given) => new DialectEncoder(settingsFor(dialects, { ...given, channel })));
    const methods: Channel = {
      encode,
      decode: decodeWith<CallOptions>((given) => new DialectDecoder(settingsFor(dialects, { ...given, channel }))),
      stringify: (value, given) => toBinaryString(encode(value, given)),
      parse: parseWith(dialects, { channel }),
      inspect: () => `{[Channel] ${sourceOf(templateOf(plan.root), types)}}`,
      toJSON: () => templateOf(plan.root),
    };
    return Object.assign(channel, methods);
  }
  return Channel as unknown as ChannelConstructor<Options>;
}
