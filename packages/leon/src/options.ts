import type * as core from "@binjson/core";
import type { Channel } from "./channel/channel.ts";

interface WireOptions<Dialect> {
  /** Which version's wire. The bytes do not tell. Default `"1.1"`, or the channel's. */
  dialect?: Dialect;
  /** Messages follow this channel's template. Its options apply, except where these replace them. */
  channel?: Channel;
}

export interface EncodeOptions<Dialect = "1.1" | "1.2"> extends core.EncodeOptions, WireOptions<Dialect> {
  /** What a channel does with a field that its template lacks. Default `"error"`. */
  extraFields?: "error" | "ignore";
}

export interface DecodeOptions<Dialect = "1.1" | "1.2"> extends core.DecodeOptions, WireOptions<Dialect> {
  /** What a string that is not UTF-8 becomes. By default 1.1 and 1.2 read it as Latin-1, which the original wrote. */
  invalidUtf8?: core.DecodeOptions["invalidUtf8"];
}

export type ChannelOptions<Dialect = "1.1" | "1.2"> = Omit<EncodeOptions<Dialect> & DecodeOptions<Dialect>, "channel">;
