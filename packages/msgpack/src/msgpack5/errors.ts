import { DecodeError } from "@binjson/core";
import { isTruncated } from "../dialects/adapting.ts";

/** The bytes end before the value does. */
export class IncompleteBufferError extends DecodeError {
  constructor(message = "msgpack: the input ends before the value does", offset = 0) {
    super("truncated", message, offset);
    Object.assign(this, { name: "IncompleteBufferError" });
  }
}

/** Runs the action, and throws `truncated` as msgpack5's class for it. */
export function orIncomplete<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw isTruncated(error) ? new IncompleteBufferError(error.message, error.offset) : error;
  }
}
