import { choiceOption } from "@binjson/core/internal";
import type { DecodeOptions, EncodeOptions, ExtensionCodecType } from "../options.ts";
import { usesRecords } from "../records/ids.ts";

const SPECS = ["new", "old"] as const;

export function isOldSpec(options: EncodeOptions | DecodeOptions): boolean {
  const isOld = choiceOption("spec", options.spec, SPECS) === "old";
  if (isOld && usesRecords(options)) throw new TypeError('records are an extension, which spec: "old" lacks');
  return isOld;
}

export function extensionCodecOption(options: EncodeOptions | DecodeOptions): ExtensionCodecType<unknown> | undefined {
  const codec = options.extensionCodec ?? undefined;
  if (codec === undefined || (typeof codec.tryToEncode === "function" && typeof codec.decode === "function"))
    return codec;
  throw new TypeError("the option extensionCodec must have the methods tryToEncode and decode");
}

/** Sets the options that others imply. */
export function withImplied(options: DecodeOptions): DecodeOptions {
  const { useBigInt64, mapKeyConverter, spec } = options;
  if (!useBigInt64 && !mapKeyConverter && spec !== "old") return options;
  const implied = { ...options };
  if (useBigInt64) implied.int64 ??= "bigint";
  if (mapKeyConverter) implied.maps ??= "object";
  // The old spec has one type for text and bytes.
  if (spec === "old") implied.invalidUtf8 ??= "bytes";
  return implied;
}
