import { formatPath, kindOf } from "@binjson/core/internal";
import { planOf } from "../api/settings.ts";
import type { Dialect } from "../dialect.ts";
import { Tag } from "../tags.ts";
import { type Scalar, scalarFor } from "./scalars.ts";

/** A template that has been checked. Later changes to the caller's template do not reach it. */
export type Node = ScalarNode | ArrayNode | DictionaryNode | RecordNode | MaybeNode;

interface Sized {
  /** 0 if the value takes bytes. Else what it counts for under `maxEmptyItems`. */
  readonly emptyItems: number;
}

export interface ScalarNode extends Sized {
  readonly kind: "scalar";
  readonly tag: Tag;
  readonly constant: number;
  readonly scalar: Scalar;
}

export interface ArrayNode extends Sized {
  readonly kind: "array";
  readonly inner: Node;
}

export interface DictionaryNode extends Sized {
  readonly kind: "dictionary";
  readonly inner: Node;
}

export interface RecordNode extends Sized {
  readonly kind: "record";
  readonly keys: readonly string[];
  readonly fields: readonly Node[];
  readonly indexes: ReadonlyMap<string, number>;
}

/** A marker byte, and the value if the marker says that there is one. */
export interface MaybeNode extends Sized {
  readonly kind: "maybe";
  readonly nullable: boolean;
  readonly optional: boolean;
  readonly inner: Node;
}

/** Stands for an optional field that is not there. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol("absent");

const MAX_TEMPLATE_DEPTH = 1000;

export function isOptional(node: Node): boolean {
  return node.kind === "maybe" && node.optional;
}

/** Checks a template, or throws a `TypeError` that names the place. */
export function parseTemplate(root: unknown, dialect: Dialect): Node {
  const path: (string | number)[] = [];
  /** A part that a template uses many times is parsed, and later compiled, once. */
  const parsed = new Map<unknown, Node>();

  function fault(cause: string, at = path): TypeError {
    return new TypeError(`leon: the template at ${formatPath(at)} ${cause}`);
  }

  function parseAt(step: string | number, template: unknown, isField = false): Node {
    if (path.push(step) > MAX_TEMPLATE_DEPTH) throw fault("contains itself, or nests too deeply", path.slice(0, 8));
    const node = parse(template, isField);
    path.pop();
    return node;
  }

  function parse(template: unknown, isField: boolean): Node {
    const node = parsed.get(template) ?? parseNew(template);
    if (isOptional(node) && !isField) throw fault("is optional, which only a field of an object can be");
    parsed.set(template, node);
    return node;
  }

  function parseNew(template: unknown): Node {
    if (typeof template === "number") return parseConstant(template);
    if (Array.isArray(template)) return parseList(template);
    if (kindOf(template) !== "object") throw fault("is not a type constant, an array or an object");
    const plan = planOf<{ root: Node; isClassic: boolean }>(template);
    if (plan && plan.isClassic !== dialect.isClassic) throw fault("is a channel from another entry");
    if (plan) return plan.root;
    const entries = Object.entries(template as object);
    const fields: Node[] = [];
    for (const [key, field] of entries) fields.push(parseAt(key, field, true));
    const keys = entries.map(([key]) => key);
    const indexes = new Map(keys.map((key, index) => [key, index]));
    return { kind: "record", keys, fields, indexes, emptyItems: emptyItemsIn(fields) };
  }

  function parseConstant(constant: number): Node {
    const tag = constant === Tag.Dynamic ? Tag.Dynamic : dialect.meanings[constant];
    const scalar = scalarFor(tag);
    if (scalar === undefined) throw fault(`is ${constant}, which is not a type constant of this entry`);
    return { kind: "scalar", tag, constant, scalar, emptyItems: scalar.takesNoBytes ? 1 : 0 };
  }

  function parseList(list: unknown[]): Node {
    if (list.length === 1) return { kind: "array", inner: parseAt(0, list[0]), emptyItems: 0 };
    const modifier = list.length === 2 ? list[0] : undefined;
    if (modifier === "dictionary") return { kind: "dictionary", inner: parseAt(1, list[1]), emptyItems: 0 };
    if (modifier !== "nullable" && modifier !== "optional")
      throw fault("must list exactly one type, that of all items");
    const inner = parseAt(1, list[1]);
    const optional = modifier === "optional";
    if (inner.kind === "maybe") return { ...inner, optional };
    return { kind: "maybe", nullable: !optional, optional, inner, emptyItems: 0 };
  }

  return parse(root, false);
}

/** A record that takes no bytes counts for all that is inside it, since all of that takes memory. */
function emptyItemsIn(fields: Node[]): number {
  if (fields.some((field) => field.emptyItems === 0)) return 0;
  const weightOf = (field: Node): number => field.emptyItems + Number(field.kind === "record" && field.keys.length > 0);
  return Math.max(
    1,
    fields.reduce((sum, field) => sum + weightOf(field), 0),
  );
}
