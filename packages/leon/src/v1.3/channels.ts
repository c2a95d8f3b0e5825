import { type Channel as AnyChannel, channelWith } from "../channel/channel.ts";
import type { Template } from "../channel/template.ts";
import { deriveTemplate } from "../channel/to-template.ts";
import { MODERN } from "./dialect.ts";
import { types } from "./types.ts";
import type { ChannelOptions } from "./wire.ts";

/**
 * Makes a codec for values of one template, whose bytes carry no keys and no tags. Both sides need the same template.
 * @throws {TypeError} for a template with a fault
 * @example Channel({ id: types.UINT32, name: types.STRING }).encode({ id: 1, name: "a" })
 */
export const Channel = /* @__PURE__ */ channelWith<ChannelOptions>(MODERN, types);
export type Channel<Value = unknown> = AnyChannel<Value>;

/** The narrowest template that holds the value without loss, and that npm's leon takes too. */
export function toTemplate(value: unknown): Template {
  return commonTemplate([value]);
}

/** Like `toTemplate`, for one template that holds each of the messages. */
export function commonTemplate(messages: Iterable<unknown>): Template {
  return deriveTemplate(MODERN[0], messages);
}
