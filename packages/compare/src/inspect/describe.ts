import type { WireItem } from "@binjson/core";
import { Timestamp } from "@binjson/msgpack";
import { counted } from "../base/words.ts";
import { extensionName } from "../formats/extension-types.ts";

const MAX_SHOWN_LENGTH = 60;

/** What an item means, such as `fixstr "name":` or `array16, 300 items`. It holds the data's own characters. */
export function describeItem(item: WireItem): string {
  const { field, isKey, bits } = item;
  const cost = bits === undefined ? "" : ` (${bits.toFixed(1)} bits)`;
  return `${field === undefined ? "" : `${quoted(field)}: `}${meaningOf(item)}${isKey ? ":" : ""}${cost}`;
}

/** The first bytes in hex, and an ellipsis in place of the last of them if there are more. */
export function hexOf(bytes: Uint8Array, most: number): string {
  const shown = bytes.length > most ? most - 1 : bytes.length;
  let text = "";
  for (let at = 0; at < shown; at++)
    text += `${at > 0 ? " " : ""}${bytes[at] < 16 ? "0" : ""}${bytes[at].toString(16)}`;
  return shown < bytes.length ? `${text} …` : text;
}

function meaningOf({ kind, type, value, index, count, bodySize }: WireItem): string {
  switch (kind) {
    case "end":
      return `end ${type}`;
    case "padding":
      return type;
    case "binary":
      return `${type}, ${counted((value as Uint8Array).length, "byte")}${extensionNote(type, value as Uint8Array)}`;
    case "entry":
    case "reference":
      return `${type} #${index}${value === undefined ? "" : ` ${spelled(value)}`}`;
    case "scalar":
    case "string":
      return String(value) === type && kind === "scalar" ? type : `${type} ${spelled(value)}`;
    case "group":
      if (bodySize !== undefined)
        return `${type}, ${count === undefined ? "" : `${counted(count, "value")} in `}${counted(bodySize, "byte")}`;
      return count === undefined ? type : `${type}, ${counted(count, "item")}`;
    default: {
      const items = kind === "map" || kind === "record" ? "key" : "item";
      const extent = count === undefined ? bodySize !== undefined && counted(bodySize, "byte") : counted(count, items);
      return extent ? `${type}, ${extent}` : type;
    }
  }
}

function extensionNote(type: string, data: Uint8Array): string {
  if (type === "ext 0" && data.length === 8) {
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    const [seconds, nanoseconds] = [view.getUint32(0), view.getUint32(4)];
    const time = `${new Date(seconds * 1000).toISOString().slice(0, -4)}${String(nanoseconds).padStart(9, "0")}Z`;
    return nanoseconds < 1e9 ? ` (as Fluentd's EventTime, ${time})` : "";
  }
  const name = type.startsWith("ext ") && extensionName(Number(type.slice(4)));
  return name ? ` (${name})` : "";
}

function spelled(value: unknown): string {
  if (value instanceof Uint8Array) return `${quoted(new TextDecoder().decode(value))} (not UTF-8)`;
  if (typeof value === "string") return quoted(value);
  if (value instanceof Date) return value.toJSON() ?? "out of range";
  if (value instanceof Timestamp) return `${value.seconds} s + ${value.nanoseconds} ns`;
  const text = Object.is(value, -0) ? "-0" : String(value);
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}

function quoted(text: string): string {
  if (text.length <= MAX_SHOWN_LENGTH) return JSON.stringify(text);
  const start = text.slice(0, MAX_SHOWN_LENGTH).replace(/\p{Cs}$/u, "");
  return `${JSON.stringify(start)}… (${counted(text.length, "character")})`;
}
