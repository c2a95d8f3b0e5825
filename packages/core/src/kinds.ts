/** What a value is, whichever realm made it. */
export type Kind =
  | "scalar"
  | "undefined"
  | "bigint"
  | "code"
  | "array"
  | "object"
  | "bytes"
  | "view"
  | "date"
  | "regexp"
  | "map"
  | "boxed"
  | "opaque";

/** Built-in types whose content is not in their properties, even if a subclass adds some. */
const OPAQUE = /^(Set|WeakSet|WeakMap|WeakRef|Promise|Error)$/;

export function kindOf(value: unknown): Kind {
  if (typeof value === "object" && value !== null) return kindOfObject(value);
  if (value === undefined) return "undefined";
  if (typeof value === "bigint") return "bigint";
  return typeof value === "function" || typeof value === "symbol" ? "code" : "scalar";
}

function kindOfObject(value: object): Kind {
  if (Array.isArray(value)) return "array";
  if (value instanceof Uint8Array) return "bytes";
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object Object]") return "object";
  if (ArrayBuffer.isView(value)) return tag === "[object Uint8Array]" ? "bytes" : "view";
  switch (tag) {
    case "[object ArrayBuffer]":
    case "[object SharedArrayBuffer]":
      return "bytes";
    case "[object Date]":
      return accepts(Date.prototype.getTime, value) ? "date" : "opaque";
    case "[object Map]":
      return accepts(Map.prototype.keys, value) ? "map" : "opaque";
    case "[object RegExp]":
      return "regexp";
    case "[object Number]":
    case "[object String]":
    case "[object Boolean]":
    case "[object BigInt]":
      return "boxed";
    default:
      // A named type with no properties (a Blob, an iterator) would come out as `{}`.
      return OPAQUE.test(typeName(value)) || Object.keys(value).length === 0 ? "opaque" : "object";
  }
}

/** A tag can be imitated, but a built-in method runs only on the real thing. */
function accepts(method: () => unknown, value: object): boolean {
  try {
    method.call(value);
    return true;
  } catch {
    return false;
  }
}

export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

type Probe = { toJSON?: unknown; constructor?: unknown };

/** The quick test of the hot path. An array that fails it is still handled, on the rare path. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && (value as Probe).toJSON === undefined;
}

/** The quick test of the hot path. An object that fails it is still handled, on the rare path. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    (value as Probe).constructor === Object &&
    (value as Probe).toJSON === undefined
  );
}
