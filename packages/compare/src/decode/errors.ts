import { DecodeError, EncodeError } from "@binjson/core";
import { isStackOverflow } from "@binjson/core/internal";
import { InputError } from "../base/input-error.ts";
import type { Format } from "../formats/format.ts";
import { formatSharing, isSharedPart, type Side } from "../formats/sides.ts";
import { TOO_LARGE } from "../json/messages.ts";
import { EncodingFault } from "../json/text.ts";

/** Puts a codec's error in the command's words. Any other error is returned as it is. */
export function asInputError(error: unknown, { format, options }: Pick<Side, "format" | "options">): unknown {
  if (error instanceof EncodeError || error instanceof EncodingFault) return new InputError(error.message);
  // Only a raised maxDepth lets a value get this deep.
  if (isStackOverflow(error)) return new InputError("the value is nested too deeply");
  if (!(error instanceof DecodeError)) return error;
  const { reason = error.message, offset, option } = error;
  if (option === "maxBufferSize" && options?.maxBufferSize === undefined) {
    return new InputError(`${TOO_LARGE} at byte ${offset}; split it into several messages`);
  }
  return new InputError(`not valid ${format.name}: ${reason} at byte ${offset}${adviceOn(error, format)}`);
}

/** A library's own advice is in the words of its API. */
function adviceOn({ option, found }: DecodeError, format: Format): string {
  if (option === "invalidUtf8") return "; convert goes on with --lossy, or with --decode-option invalidUtf8=bytes";
  if (isSharedPart(option) && formatSharing(option) === format) return `; pass the sender's --${option}`;
  if (isSharedPart(option)) return `; pass --from ${formatSharing(option).name} and the sender's --${option}`;
  if (option) return `; raise it with --decode-option ${option}=N`;
  const relative = found !== undefined && format.relativeWith?.(found);
  return relative ? `; that is a marker of ${relative}, which binjson does not read` : "";
}
