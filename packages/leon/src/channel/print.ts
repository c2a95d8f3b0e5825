import type { Node } from "./nodes.ts";
import { dictionary, nullable, optional, type Template } from "./template.ts";

/** An entry's type constants by name. Of two names for one type, the first is shown. */
export type Types = Readonly<Record<string, number>>;

export function templateOf(node: Node): Template {
  if (node.kind === "scalar") return node.constant;
  if (node.kind === "record") return Object.fromEntries(node.keys.map((key, at) => [key, templateOf(node.fields[at])]));
  const inner = templateOf(node.inner);
  if (node.kind !== "maybe") return node.kind === "array" ? [inner] : dictionary(inner);
  const value = node.nullable ? nullable(inner) : inner;
  return node.optional ? optional(value) : value;
}

/** A template as one would write it in code. */
export function sourceOf(template: Template, types: Types, indent = ""): string {
  if (typeof template === "number") return Object.keys(types).find((name) => types[name] === template) as string;
  if (Array.isArray(template)) {
    const inner = sourceOf(template[template.length - 1], types, indent);
    return template.length === 1 ? `[${inner}]` : `${template[0]}(${inner})`;
  }
  const lines = Object.entries(template).map(([key, field]) => {
    const name = /^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key);
    return `\n${indent}  ${name}: ${sourceOf(field, types, `${indent}  `)}`;
  });
  return `{${lines.join()}\n${indent}}`;
}
