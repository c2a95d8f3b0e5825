import type { Wire } from "@binjson/core/internal";
import type * as shared from "../options.ts";
import { wireOf } from "../wire.ts";
import { MODERN } from "./dialect.ts";

/** The options of `encode`, and of all else that writes. */
export type EncodeOptions = shared.EncodeOptions<"1.3">;
/** The options of `decode`, and of all else that reads. */
export type DecodeOptions = shared.DecodeOptions<"1.3">;
/** The options of a `Channel`, for both directions. */
export type ChannelOptions = shared.ChannelOptions<"1.3">;

export const WIRE: Wire<EncodeOptions, DecodeOptions> = /* @__PURE__ */ wireOf(MODERN);
