import { objectFrom } from "@binjson/core/internal";
import type { Reader } from "../decoder.ts";
import { Tag } from "../tags.ts";
import { fieldScope, generateFunction, keyLiterals } from "./generate.ts";
import { ABSENT, type ArrayNode, isOptional, type MaybeNode, type Node, type RecordNode } from "./nodes.ts";
import type { Read } from "./scalars.ts";

// Each kind of node is a closure, and where it is hot also source that does the same with direct calls.

export function messageReader(root: Node, compile: boolean): Read {
  const built = new Map<Node, Read>();

  function build(node: Node): Read {
    if (node.kind === "scalar") return node.scalar.read;
    let read = built.get(node);
    if (read !== undefined) return read;
    if (node.kind === "record") read = recordReader(node, node.fields.map(build), compile);
    else if (node.kind === "array") read = arrayReader(node, build(node.inner), compile);
    else if (node.kind === "maybe") read = maybeReader(node, build(node.inner), compile);
    else read = dictionaryReader(build(node.inner));
    built.set(node, read);
    return read;
  }

  return build(root);
}

function recordReader(node: RecordNode, reads: Read[], compile: boolean): Read {
  const { keys } = node;
  return (
    (compile ? generateRecordReader(node, reads) : undefined) ??
    ((reader, depth) => {
      reader.limits.checkDepth(depth);
      reader.limits.checkMap(keys.length);
      const values = new Array<unknown>(keys.length);
      for (let at = 0; at < keys.length; at++) values[at] = reads[at](reader, depth + 1);
      if (!values.includes(ABSENT)) return objectFrom(keys, values);
      const isPresent = (_: unknown, at: number): boolean => values[at] !== ABSENT;
      return objectFrom(keys.filter(isPresent), values.filter(isPresent));
    })
  );
}

/** The fields before the first optional one make a literal, and the rest are added in their order. */
function generateRecordReader(node: RecordNode, reads: Read[]): Read | undefined {
  const literals = keyLiterals(node);
  if (literals === undefined) return undefined;
  const literal: string[] = [];
  const rest: string[] = [];
  for (const [at, key] of literals.entries()) {
    const call = `f${at}(reader, depth)`;
    if (rest.length === 0 && !isOptional(node.fields[at])) literal.push(`${key}: ${call}`);
    else rest.push(`if ((value = ${call}) !== ABSENT) object[${key}] = value;`);
  }
  const source = `(reader, depth) => {
    reader.limits.checkDepth(depth++);
    reader.limits.checkMap(${literals.length});
    const object = { ${literal.join()} };
    let value;
    ${rest.join("\n")}
    return object;
  }`;
  return generateFunction(source, { ABSENT, ...fieldScope(reads) });
}

const ARRAY_SOURCE = `(reader, depth) => {
  const count = enterArray(reader, weight, depth++);
  const array = new Array(count);
  for (let at = 0; at < count; at++) array[at] = read(reader, depth);
  return array;
}`;

function arrayReader({ inner: { emptyItems } }: ArrayNode, read: Read, compile: boolean): Read {
  return (
    (compile ? generateFunction<Read>(ARRAY_SOURCE, { weight: emptyItems, read, enterArray }) : undefined) ??
    ((reader, depth) => {
      const array = new Array<unknown>(enterArray(reader, emptyItems, depth));
      for (let at = 0; at < array.length; at++) array[at] = read(reader, depth + 1);
      return array;
    })
  );
}

/** Reads an array's count, and checks it before any memory is spent on it. */
function enterArray(reader: Reader, emptyItems: number, depth: number): number {
  const { limits } = reader;
  const count = reader.readLength();
  limits.enterArray(emptyItems === 0 ? count : 0, depth);
  if (emptyItems > 0) {
    limits.checkArray(count);
    limits.claimEmpty(count * emptyItems);
  }
  return count;
}

function dictionaryReader(read: Read): Read {
  return (reader, depth) => {
    const count = reader.readLength();
    reader.limits.enterMap(count, depth);
    const keys = new Array<string>(count);
    const values = new Array<unknown>(count);
    for (let at = 0; at < count; at++) {
      keys[at] = reader.strings.readText();
      values[at] = read(reader, depth + 1);
    }
    return objectFrom(keys, values);
  };
}

const MAYBE_SOURCE = `(reader, depth) => {
  const missing = readMarker(reader, node);
  return missing === undefined ? read(reader, depth) : missing;
}`;

function maybeReader(node: MaybeNode, read: Read, compile: boolean): Read {
  return (
    (compile ? generateFunction<Read>(MAYBE_SOURCE, { node, read, readMarker }) : undefined) ??
    ((reader, depth) => {
      const missing = readMarker(reader, node);
      return missing === undefined ? read(reader, depth) : missing;
    })
  );
}

/** What stands in place of the value, or `undefined` if the value follows. */
export function readMarker({ input, dialect }: Reader, node: MaybeNode): null | typeof ABSENT | undefined {
  const byte = input.readU8();
  const marker = dialect.meanings[byte];
  if (marker === Tag.True) return undefined;
  if (marker === Tag.Null && node.nullable) return null;
  if (marker === Tag.Undefined && node.optional) return ABSENT;
  throw input.unexpected(byte, "the marker of a nullable or optional value");
}
