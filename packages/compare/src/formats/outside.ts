import { EncodeError } from "@binjson/core";
import type { Ends } from "./format.ts";

/** Other people's code may throw anything. As an `EncodeError`, that spoils only its own row of a comparison. */
export function typedEnds(name: string, ends: Ends): Ends {
  function attempt<Output>(work: () => Output): Output {
    try {
      return work();
    } catch (error) {
      throw new EncodeError("unsupported", `${name}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  return { encode: (value) => attempt(() => ends.encode(value)), decode: (bytes) => attempt(() => ends.decode(bytes)) };
}
