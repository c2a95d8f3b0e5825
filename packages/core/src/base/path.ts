/** Spells the way from the root to a value: `$.users[3]["first name"]`. */
export function formatPath(keys: readonly unknown[]): string {
  return `$${keys.map(formatStep).join("")}`;
}

function formatStep(key: unknown): string {
  if (typeof key !== "string") return `[${keyText(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** Any key of a `Map` as text. An object is only named: its `toString` may be data from the wire. */
export function keyText(key: unknown): string {
  return Object(key) === key ? Object.prototype.toString.call(key) : String(key);
}
