import { extname } from "node:path";
import { type Compression, compressionOfName as compressionOfPath } from "@binjson/core/internal/node";
import type { Format } from "../formats/format.ts";
import { formats } from "../formats/table.ts";

export type { Compression };
export { compressionOfPath };

/** In lower case, and from under the extension of a compression. */
export function contentExtension(path: string): string {
  return extname(compressionOfPath(path) ? path.slice(0, -extname(path).length) : path).toLowerCase();
}

export function formatOfPath(path: string): Format | undefined {
  const extension = contentExtension(path);
  return formats.find(({ extensions }) => extensions.includes(extension));
}
