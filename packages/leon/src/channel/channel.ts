import type { BytesLike } from "@binjson/core";
import { decodeWith, encodeWith } from "@binjson/core/internal";
import { parseWith, toBinaryString } from "../binary-string.ts";
import { DialectDecoder } from "../decoder.ts";
import type { Dialects } from "../dialect.ts";
import { DialectEncoder } from "../encoder.ts";
import type { ChannelOptions } from "../options.ts";
import { type AnyOptions, PLAN, settle } from "../settings.ts";
import { Plan } from "./plan.ts";
import { sourceOf, type Types, templateOf } from "./print.ts";
import type { Infer, Template } from "./template.ts";

type CallOptions = ChannelOptions<"1.1" | "1.2" | "1.3">;

/** Writes and reads the values of one template, with no tags and no keys. A call's options replace the channel's. */
export interface Channel<Value = unknown> {
  /** Throws an `EncodeError` with the path of anything that does not fit the template. */
  encode(value: Value, options?: CallOptions): Uint8Array<ArrayBuffer>;
  decode(bytes: BytesLike, options?: CallOptions): Value;
  /** Like `encode`, as a string with one character for each byte. */
  stringify(value: Value, options?: CallOptions): string;
  /** Reads what `stringify` wrote. Binary items are `Buffer`s where the runtime has them. */
  parse(text: string | BytesLike, options?: CallOptions): Value;
  /** The template as one would write it in code. */
  inspect(): string;
  /** The template. */
  toJSON(): Template;
}

/** Works with and without `new`. It throws a `TypeError` for a malformed template. */
export interface ChannelConstructor<Options> {
  <const T extends Template>(template: T, options?: Options): Channel<Infer<T>>;
  new <const T extends Template>(template: T, options?: Options): Channel<Infer<T>>;
}

/** Makes an entry's `Channel`. */
export function channelWith<Options>(dialects: Dialects, types: Types): ChannelConstructor<Options> {
  function Channel(template: Template, options?: AnyOptions): Channel {
    const plan = new Plan(template, settle(dialects, options).dialect, { ...options });
    const channel = Object.create((new.target ?? Channel).prototype, { [PLAN]: { value: plan } });
    const encode = encodeWith<CallOptions>((given) => new DialectEncoder(settle(dialects, { ...given, channel })));
    const methods: Channel = {
      encode,
      decode: decodeWith<CallOptions>((given) => new DialectDecoder(settle(dialects, { ...given, channel }))),
      stringify: (value, given) => toBinaryString(encode(value, given)),
      parse: parseWith(dialects, { channel }),
      inspect: () => `{[Channel] ${sourceOf(templateOf(plan.root), types)}}`,
      toJSON: () => templateOf(plan.root),
    };
    return Object.assign(channel, methods);
  }
  return Channel as unknown as ChannelConstructor<Options>;
}
