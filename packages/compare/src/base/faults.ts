import { DecodeError } from "@binjson/core";

/** The `DecodeError` that a reading ends in, if any. */
export function faultOf(read: () => void): DecodeError | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}
