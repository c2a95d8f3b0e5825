import { Refusal } from "@binjson/core/internal";
import type { Writer } from "../encoder.ts";
import { Tag } from "../tags.ts";
import { fieldValues, isList, isRecord, refit } from "./fit.ts";
import { fieldScope, generateFunction, keyLiterals } from "./generate.ts";
import { ABSENT, type ArrayNode, type DictionaryNode, type MaybeNode, type Node, type RecordNode } from "./nodes.ts";
import type { Write } from "./scalars.ts";

// Each kind of node is a closure, and where it is hot also source that does the same with direct calls.

export function messageWriter(root: Node, compile: boolean): (writer: Writer, value: unknown) => void {
  const built = new Map<Node, Write>();

  function build(node: Node): Write {
    if (node.kind === "scalar") return node.scalar.write;
    let write = built.get(node);
    if (write !== undefined) return write;
    if (node.kind === "record") write = recordWriter(node, node.fields.map(build), compile);
    else if (node.kind === "array") write = arrayWriter(node, build(node.inner), compile);
    else if (node.kind === "maybe") write = maybeWriter(node, build(node.inner), compile);
    else write = dictionaryWriter(node, build(node.inner));
    built.set(node, write);
    return write;
  }

  const write = build(root);
  return (writer, value) => {
    if (!write(writer, value, "", 0)) refit(writer, root, write, value, "", 0);
  };
}

function writeChild(
  writer: Writer,
  node: Node,
  write: Write,
  parent: object,
  key: string | number,
  value: unknown,
  depth: number,
): void {
  try {
    if (!write(writer, value, key, depth)) refit(writer, node, write, value, key, depth);
  } catch (error) {
    throw Refusal.within(error, parent, key);
  }
}

function recordWriter(node: RecordNode, writes: Write[], compile: boolean): Write {
  const { keys, fields } = node;
  return (
    (compile ? generateRecordWriter(node, writes) : undefined) ??
    ((writer, object, _key, depth) => {
      if (!isRecord(object)) return false;
      writer.nesting.enter(object, depth);
      const values = fieldValues(writer, node, object);
      for (let at = 0; at < keys.length; at++) {
        writeChild(writer, fields[at], writes[at], object, keys[at], values[at], depth + 1);
      }
      return true;
    })
  );
}

/** An object whose own keys are the template's, in its order, is read directly. The engine makes that test cheap. */
function generateRecordWriter(node: RecordNode, writes: Write[]): Write | undefined {
  const literals = keyLiterals(node);
  if (literals === undefined || literals.length === 0) return undefined;
  const each = (line: (key: string, at: number) => string): string => literals.map(line).join("\n");
  const source = `(writer, object, _key, depth) => {
    if (typeof object !== "object" || object === null) return false;
    if ((object.constructor !== Object || object.toJSON !== undefined) && !isRecord(object)) return false;
    writer.nesting.enter(object, depth++);
    let at = 0;
    for (const key in object) {
      if (key !== keys[at++] || !Object.prototype.hasOwnProperty.call(object, key)) { at = -1; break; }
    }
    ${each((_, at) => `let v${at};`)}
    if (at === ${literals.length}) {
      ${each((key, at) => `v${at} = object[${key}];`)}
    } else {
      const values = fieldValues(writer, node, object);
      ${each((_, at) => `v${at} = values[${at}];`)}
    }
    try {
      ${each((key, at) => `at = ${at}; if (!f${at}(writer, v${at}, ${key}, depth)) refit(writer, node.fields[at], f${at}, v${at}, keys[at], depth);`)}
    } catch (error) {
      throw Refusal.within(error, object, keys[at]);
    }
    return true;
  }`;
  return generateFunction(source, {
    node,
    keys: node.keys,
    isRecord,
    fieldValues,
    refit,
    Refusal,
    ...fieldScope(writes),
  });
}

const ARRAY_SOURCE = `(writer, array, _key, depth) => {
  if (!isList(array)) return false;
  const { length } = array;
  writer.nesting.enter(array, depth++);
  writer.writeLength(length);
  let at = 0;
  try {
    for (; at < length; at++) {
      if (!write(writer, array[at], at, depth)) refit(writer, inner, write, array[at], at, depth);
    }
  } catch (error) {
    throw Refusal.within(error, array, at);
  }
  return true;
}`;

function arrayWriter({ inner }: ArrayNode, write: Write, compile: boolean): Write {
  return (
    (compile ? generateFunction<Write>(ARRAY_SOURCE, { inner, write, isList, refit, Refusal }) : undefined) ??
    ((writer, array, _key, depth) => {
      if (!isList(array)) return false;
      const { length } = array;
      writer.nesting.enter(array, depth);
      writer.writeLength(length);
      for (let at = 0; at < length; at++) writeChild(writer, inner, write, array, at, array[at], depth + 1);
      return true;
    })
  );
}

function dictionaryWriter({ inner }: DictionaryNode, write: Write): Write {
  return (writer, object, _key, depth) => {
    if (!isRecord(object)) return false;
    const keys = Object.keys(object);
    writer.checkKeys(keys);
    writer.nesting.enter(object, depth);
    writer.writeLength(keys.length);
    for (const key of keys) {
      writer.spellKey(key);
      writeChild(writer, inner, write, object, key, object[key], depth + 1);
    }
    return true;
  };
}

const MAYBE_SOURCE = `(writer, value, key, depth) =>
  !markPresent(writer, node, value) || write(writer, value, key, depth) || unmark(writer, node, value)`;

function maybeWriter(node: MaybeNode, write: Write, compile: boolean): Write {
  return (
    (compile ? generateFunction<Write>(MAYBE_SOURCE, { node, write, markPresent, unmark }) : undefined) ??
    ((writer, value, key, depth) =>
      !markPresent(writer, node, value) || write(writer, value, key, depth) || unmark(writer, node, value))
  );
}

/** Writes the marker, and tells whether a value must follow it. */
function markPresent(writer: Writer, { nullable }: MaybeNode, value: unknown): boolean {
  const marker = value === ABSENT ? Tag.Undefined : nullable && value === null ? Tag.Null : Tag.True;
  writer.writeTag(marker);
  return marker === Tag.True;
}

/** Takes back the marker of a value that did not fit. An optional `undefined` is absent then, as it is in JSON. */
function unmark(writer: Writer, { optional }: MaybeNode, value: unknown): boolean {
  writer.output.offset--;
  if (!optional || value !== undefined) return false;
  writer.writeTag(Tag.Undefined);
  return true;
}
