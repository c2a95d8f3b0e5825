import type { Method, Use } from "./compare.ts";

/** Pasted text, or files. */
export type Source = string | File[];

/** All that the user has given and chosen. */
export interface Request {
  source: Source;
  /** The user's choice. Until there is one, the use follows the source. */
  use?: Use;
  /** What the source is an example of. */
  exampleOf?: Use;
  /** No browser lets brotli's quality be set. */
  compression: Exclude<Method, "brotli">;
  portable: boolean;
}

export function isSet(source: Source): boolean {
  return typeof source !== "string" && source.length > 1;
}

export function useOf({ source, use, exampleOf }: Request): Use {
  return use ?? exampleOf ?? (isSet(source) ? "messages" : "file");
}
