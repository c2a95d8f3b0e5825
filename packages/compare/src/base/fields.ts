import type { Fields } from "@binjson/core/internal";

/** Whether it is an object as `JSON.parse` makes them. Unlike core's quick test, this takes one with a key `constructor` or `toJSON`. */
export function isFields(value: unknown): value is Fields {
  return (
    typeof value === "object" &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype &&
    typeof (value as Fields).toJSON !== "function"
  );
}
