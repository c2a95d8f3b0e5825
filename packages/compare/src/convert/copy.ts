import { faultOf } from "../base/faults.ts";
import { decodingOf } from "../decode/decode.ts";
import { type BinaryFormat, isBinary } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import { binaryFormats } from "../formats/table.ts";
import type { Chunks } from "../io/chunks.ts";
import type { Settings } from "./conversion.ts";
import type { Written } from "./output.ts";

/** Whether nothing asks for other bytes than the source has. */
export function isCopy(
  source: Side,
  target: Side,
  settings: Settings,
  isOnlyInput: boolean,
): source is Side<BinaryFormat> {
  const { format } = source;
  if (!settings.keepsFloats || settings.binary === "tagged" || settings.items) return false;
  if (!isBinary(format) || format !== target.format || source.options || target.options) return false;
  // Messages move to the newest of several models.
  if ((source.shared.model?.length ?? 0) > 1) return false;
  // A message that leans on earlier ones would lean on those of another input. Only a lookalike shows in the bytes.
  const mayLean = !format.lookalike && binaryFormats.some((kin) => kin.codec === format.codec && kin.remembers);
  const parts = Object.keys({ ...source.shared, ...target.shared }) as (keyof Side["shared"])[];
  return (isOnlyInput || !mayLean) && parts.every((part) => source.shared[part] === target.shared[part]);
}

/** Passes the bytes on as they are, each message once it has been decoded. */
export async function* copied(chunks: Chunks, side: Side<BinaryFormat>): AsyncGenerator<Written> {
  // Text that is not UTF-8 comes to no harm here.
  const { codec, options } = decodingOf({ ...side, options: { invalidUtf8: "replace" } });
  const decoder = codec.createStreamDecoder(options);
  for await (const chunk of chunks) {
    const { pending } = decoder.feed(chunk);
    const ends: number[] = [];
    const noteEnd = (): void => {
      const end = pending.length - decoder.pending.length;
      if (end > (ends.at(-1) ?? 0)) ends.push(end);
    };
    const fault = faultOf(() => {
      for (const _ of decoder) noteEnd();
    });
    // Padding may follow the last message.
    noteEnd();
    yield { bytes: pending.subarray(0, ends.at(-1) ?? 0), ends };
    if (fault) throw fault;
  }
  decoder.end();
}
