// Records share MessagePack's extension. Without them, a decoder would read a definition and its values as loose items.

import { codec, ExtData } from "@binjson/msgpack";
import { faultOf } from "../base/faults.ts";

const RECORD_EXTENSION = 0x72;

export function usesRecords(head: Uint8Array): boolean {
  let isFound = false;
  faultOf(() => {
    for (const { kind } of codec.inspect(head, { useRecords: true, invalidUtf8: "replace" })) {
      isFound = kind === "group";
      if (isFound) return;
    }
  });
  return isFound;
}

export function definesRecord(value: unknown): boolean {
  if (!(value instanceof ExtData) || value.type !== RECORD_EXTENSION) return false;
  const data = value.data as Uint8Array;
  return data.length <= 2 && data[0] >= 0x40 && data[0] < 0x80;
}
