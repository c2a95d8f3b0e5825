import { EncodingFault, TextParts } from "./compare.ts";

/** The page holds the text, its values and every encoding at once. */
export const MAX_SIZE = 20 * 1024 * 1024;
export const TOO_LARGE = `it is larger than ${MAX_SIZE / 2 ** 20} MiB; use the binjson command, which streams`;

/** The text of a UTF-8 or UTF-16 file, which may be gzipped. It throws an error with a message for the user. */
export async function readFile(file: File): Promise<string> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  const reader = (isGzip ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream()).getReader();
  let [text, size] = ["", 0];
  let parts: TextParts | undefined;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      if (size > MAX_SIZE) throw new Error(TOO_LARGE);
      parts ??= new TextParts(next.value);
      text += parts.decode(next.value);
    }
    return (text + (parts?.decode() ?? "")).replace(/^\ufeff/, "");
  } catch (error) {
    // The command's advice names a flag, which the page does not have.
    if (error instanceof EncodingFault) throw new Error(`${error.reason}; save it as UTF-8`);
    throw isGzip && error instanceof TypeError ? new Error("the gzip data is damaged") : error;
  }
}
