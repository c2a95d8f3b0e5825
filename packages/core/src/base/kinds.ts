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
const OPAQUE = /^(Set|WeakSet|WeakMap|WeakRef|Promise|Error|Headers|URLSearchParams|FormData)$/;

export function kindOf(value: unknown): Kind {
  if (typeof value === "object" && value !== null) return kindOfObject(value);
  if (value === undefined) return "undefined";
  if (typeof value === "bigint") return "bigint";
  return typeof value === "function" || typeof value === "symbol" ? "code" : "scalar";
}

function kindOfObject(value: object): Kind {
  if (Array.isArray(value)) return "array";
  if (value instanceof Uint8Array) return "bytes";
  const name = typeName(value);
  if (ArrayBuffer.isView(value)) return name === "Uint8Array" ? "bytes" : "view";
  switch (name) {
    case "Object":
      return "object";
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return "bytes";
    case "Date":
      return accepts(Date.prototype.getTime, value) ? "date" : "opaque";
    case "Map":
      return accepts(Map.prototype.keys, value) ? "map" : "opaque";
    case "RegExp":
      return "regexp";
    case "Number":
    case "String":
    case "Boolean":
    case "BigInt":
      return "boxed";
    default:
      // A named type with no properties (a Blob, an iterator) would come out as `{}`.
      return OPAQUE.test(name) || Object.keys(value).length === 0 ? "opaque" : "object";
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

const BUILT_IN = /^(Date|Map|RegExp|Number|String|Boolean|(Shared)?ArrayBuffer|(\w+\d|Uint8Clamped)Array)$/;

/** A subclass may give itself any tag, so a value that has one goes by the built-in class that it stems from, if any. */
export function typeName(value: unknown): string {
  if (Symbol.toStringTag in Object(value)) {
    for (let base = Object.getPrototypeOf(value); base !== null; base = Object.getPrototypeOf(base)) {
      const name = String(base.constructor?.name);
      if (BUILT_IN.test(name) || OPAQUE.test(name)) return name;
    }
  }
  const tag = Object.prototype.toString.call(value);
  // Most are mere instances, and are spared the cutting.
  return tag === "[object Object]" ? "Object" : tag.slice("[object ".length, -1);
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

/** An object's properties, seen by key. */
export type Fields = Record<string, unknown>;
