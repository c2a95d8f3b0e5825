import { type Channel as AnyChannel, channelWith } from "../channel/channel.ts";
import type { Template } from "../channel/template.ts";
import { deriveTemplate } from "../channel/to-template.ts";
import { CLASSIC } from "../dialect.ts";
import type { ChannelOptions } from "../options.ts";

/** The constants of a template. Each is its type's tag, written out because an enum's member would widen in a type. */
export const types = {
  UNSIGNED_CHAR: 0x00,
  CHAR: 0x01,
  UNSIGNED_SHORT: 0x02,
  SHORT: 0x03,
  UNSIGNED_INT: 0x04,
  INT: 0x05,
  FLOAT: 0x06,
  DOUBLE: 0x07,
  STRING: 0x10,
  BOOLEAN: 0x20,
  /** Whole seconds from 1970 to 2106. */
  DATE: 0x15,
  /** Any valid date. */
  DATE_MS: 0x1b,
  BUFFER: 0x16,
  REGEXP: 0x17,
  NULL: 0x40,
  UNDEFINED: 0x14,
  NAN: 0x18,
  INFINITY: 0x19,
  MINUS_INFINITY: 0x1a,
  /** Any value, with its tags. */
  DYNAMIC: 0xdd,
  UINT8: 0x00,
  INT8: 0x01,
  UINT16: 0x02,
  INT16: 0x03,
  UINT32: 0x04,
  INT32: 0x05,
} as const;

/**
 * Makes a codec for values of one template, whose bytes carry no keys and no tags. Both sides need the same template.
 * @throws {TypeError} for a template with a fault
 * @example Channel({ id: types.UINT32, name: types.STRING }).encode({ id: 1, name: "a" })
 */
export const Channel = /* @__PURE__ */ channelWith<ChannelOptions>(CLASSIC, types);
export type Channel<Value = unknown> = AnyChannel<Value>;

/** The narrowest template that holds the value without loss. */
export function toTemplate(value: unknown): Template {
  return commonTemplate([value]);
}

/** The narrowest template that holds each of the messages without loss. */
export function commonTemplate(messages: Iterable<unknown>): Template {
  return deriveTemplate(CLASSIC[0], messages);
}
