import { EncodeError, type MessageEncoder } from "@binjson/core";
import { kindOf } from "@binjson/core/internal";

/** Encodes a message, rounding the integers that the format has no room for, and no others. */
export function encodeRounding(
  encoder: MessageEncoder,
  message: unknown,
  createProbe: () => MessageEncoder,
): Uint8Array {
  try {
    return encoder.encode(message);
  } catch (error) {
    if (!(error instanceof EncodeError) || error.code !== "range") throw error;
    return encoder.encode(rounded(message, createProbe(), new Set()));
  }
}

function rounded(value: unknown, probe: MessageEncoder, ancestors: Set<unknown>): unknown {
  if (typeof value === "bigint") return holds(probe, value) || !Number.isFinite(Number(value)) ? value : Number(value);
  // The encoder refuses a cycle or a value too deep, so those are handed on as they are.
  if (typeof value !== "object" || value === null || ancestors.has(value) || ancestors.size > 1000) return value;
  if (!["array", "object"].includes(kindOf(value)) || typeof Reflect.get(value, "toJSON") === "function") return value;
  ancestors.add(value);
  const copy = Array.isArray(value)
    ? value.map((item) => rounded(item, probe, ancestors))
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rounded(item, probe, ancestors)]));
  ancestors.delete(value);
  return copy;
}

function holds(probe: MessageEncoder, integer: bigint): boolean {
  try {
    probe.encode(integer);
    return true;
  } catch {
    return false;
  }
}
