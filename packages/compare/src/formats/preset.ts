import type { Packer, Shared } from "./format.ts";

type Zlib = Pick<typeof import("node:zlib"), "deflateRawSync" | "inflateRawSync">;

/** Raw deflate with a preset dictionary, by the runtime's own zlib where it has one. */
export async function loadPresetPacker(): Promise<(shared: Shared) => Packer> {
  const zlib: Zlib | undefined = globalThis.process?.getBuiltinModule?.("node:zlib");
  const { deflateRaw, inflateRaw } = zlib
    ? { deflateRaw: zlib.deflateRawSync, inflateRaw: zlib.inflateRawSync }
    : await import("pako");
  return ({ preset }) => {
    const options = { level: 9 as const, ...(preset && { dictionary: new TextEncoder().encode(preset) }) };
    return { pack: (bytes) => deflateRaw(bytes, options), unpack: (bytes) => inflateRaw(bytes, options) };
  };
}
