import type * as core from "@binjson/core";

interface WireOptions<Dialect> {
  /** Which version's wire. The bytes do not tell. Default `"1.1"`, or the channel's. */
  dialect?: Dialect;
  /** Messages follow this channel's template. Its options apply, except where these replace them. */
  channel?: Channel;
}

/** The options of `encode`, and of all else that writes. */
export interface EncodeOptions<Dialect = "1.1" | "1.2"> extends core.EncodeOptions, WireOptions<Dialect> {
  /** What a channel does with a field that its template lacks. Default `"error"`. */
  extraFields?: "error" | "ignore";
}

/** The options of `decode`, and of all else that reads. */
export interface DecodeOptions<Dialect = "1.1" | "1.2"> extends core.DecodeOptions, WireOptions<Dialect> {
  /** What a string that is not UTF-8 becomes. By default 1.1 and 1.2 read it as Latin-1, which the original wrote. */
  invalidUtf8?: core.DecodeOptions["invalidUtf8"];
}

/** The options of a `Channel`, for both directions. */
export type ChannelOptions<Dialect = "1.1" | "1.2"> = Omit<EncodeOptions<Dialect> & DecodeOptions<Dialect>, "channel">;

// An option may hold a channel, a channel takes options, and a template may hold a channel.

export type CallOptions = ChannelOptions<"1.1" | "1.2" | "1.3">;

/** Writes and reads the values of one template, with no tags and no keys. A call's options replace the channel's. */
export interface Channel<Value = unknown> {
  /** Throws an `EncodeError` with the path of anything that does not fit the template. */
  encode(value: Value, options?: CallOptions): Uint8Array<ArrayBuffer>;
  decode(bytes: core.BytesLike, options?: CallOptions): Value;
  /** Like `encode`, as a string with one character for each byte. */
  stringify(value: Value, options?: CallOptions): string;
  /** Reads what `stringify` wrote. Binary items are `Buffer`s where the runtime has them. */
  parse(text: string | core.BytesLike, options?: CallOptions): Value;
  /** The template as one would write it in code. */
  inspect(): string;
  /** The template. */
  toJSON(): Template;
}

/** What a channel's messages look like. It is plain JSON, unless it holds a channel, which `toJSON` unwraps. */
export type Template =
  number | Channel | readonly Template[] | readonly [Modifier, Template] | { readonly [key: string]: Template };

export type Modifier = "nullable" | "optional" | "dictionary";
