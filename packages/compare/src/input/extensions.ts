import { extname } from "node:path";
import { binaryFormatNames, binaryFormats, type FormatName } from "../measure/formats.ts";

const JSON_EXTENSIONS = [".json", ".jsonl", ".ndjson", ".geojson", ".jsonc"];

export type Compression = "gzip" | "zstd" | "brotli";

const COMPRESSIONS: Record<string, Compression | undefined> = {
  ".gz": "gzip",
  ".zst": "zstd",
  ".zstd": "zstd",
  ".br": "brotli",
};

export function compressionOfPath(path: string): Compression | undefined {
  return COMPRESSIONS[extname(path).toLowerCase()];
}

/** In lower case, and from under the extension of a compression. */
export function contentExtension(path: string): string {
  return extname(compressionOfPath(path) ? path.slice(0, -extname(path).length) : path).toLowerCase();
}

export function formatOfPath(path: string): FormatName | undefined {
  const extension = contentExtension(path);
  if (JSON_EXTENSIONS.includes(extension)) return "json";
  return binaryFormatNames.find((name) => binaryFormats[name].extensions.includes(extension));
}
