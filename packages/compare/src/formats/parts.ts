// How each thing that both sides share is kept in a file, or in a module that a program imports.

import { encode as encodeLeon } from "@binjson/leon";
import { encode as encodePson } from "@binjson/pson";
import { base64Of } from "../base/base64.ts";
import type { Shared } from "./format.ts";

export type Part = keyof Shared;

interface Keeping {
  noun: string;
  /** What the other side must be sent. */
  size(shared: Shared): number;
  file(shared: Shared): Uint8Array;
  /** A module holds its `content` as JSON, and exports the `value` of this `type` that it makes of that. */
  content(shared: Shared): unknown;
  value: string;
  type: string;
  /** The import that those need. */
  imports?: { value?: string; type: string };
}

const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
const asJsonFile = (content: unknown): Uint8Array => utf8(`${JSON.stringify(content, null, 2)}\n`);

const modelBytes = ({ model = [] }: Shared): Uint8Array => model[0].toBytes();

export const PARTS: Record<Part, Keeping> = {
  dictionary: {
    noun: "dictionary",
    size: ({ dictionary }) => encodePson(dictionary).length,
    file: ({ dictionary }) => asJsonFile(dictionary),
    content: ({ dictionary }) => dictionary,
    value: "content",
    type: "readonly string[]",
  },
  template: {
    noun: "template",
    size: ({ template }) => encodeLeon(template).length,
    file: ({ template }) => asJsonFile(template),
    content: ({ template }) => template,
    value: "content",
    type: "Template",
    imports: { type: 'import type { Template } from "@binjson/leon";' },
  },
  model: {
    noun: "model",
    size: (shared) => modelBytes(shared).length,
    file: modelBytes,
    content: (shared) => base64Of(modelBytes(shared)),
    value: "Model.from(Uint8Array.from(atob(content), (character) => character.charCodeAt(0)))",
    type: "Model",
    imports: { value: 'import { Model } from "@binjson/terse";', type: 'import type { Model } from "@binjson/terse";' },
  },
  preset: {
    noun: "dictionary",
    size: ({ preset = "" }) => utf8(preset).length,
    file: ({ preset = "" }) => utf8(preset),
    content: ({ preset }) => preset,
    value: "new TextEncoder().encode(content)",
    type: "Uint8Array",
  },
};

export interface SharedFile {
  name: string;
  bytes: Uint8Array;
}

const MODULE_NAME = /\.(m?)([jt])s$/i;
const CONTENT_LINE = /^const content = JSON\.parse\((".*")\);\r?$/m;

export function isModuleName(name: string): boolean {
  return MODULE_NAME.test(name);
}

/** The file of this name. A JavaScript module comes with its declarations, without which strict TypeScript refuses it. */
export function filesOf(part: Part, shared: Shared, name: string): SharedFile[] {
  const { file, content, value, type, imports } = PARTS[part];
  const [, variant, language] = MODULE_NAME.exec(name) ?? [];
  if (language === undefined) return [{ name, bytes: file(shared) }];
  const module = [
    "// Made by binjson train. It holds text from its samples, and what was written with it cannot be read without it.",
    imports?.value,
    `const content = JSON.parse(${JSON.stringify(JSON.stringify(content(shared)))});`,
    `export const ${part} = ${value};`,
  ];
  const declarations = [imports?.type, `export declare const ${part}: ${type};`];
  const fileOf = (name: string, lines: (string | undefined)[]): SharedFile => ({
    name,
    bytes: utf8(`${lines.filter(Boolean).join("\n")}\n`),
  });
  if (language.toLowerCase() === "t") return [fileOf(name, module)];
  return [fileOf(name, module), fileOf(name.replace(MODULE_NAME, `.d.${variant}ts`), declarations)];
}

/** The content of a module that `filesOf` made, without running it. */
export function contentOfModule(text: string): unknown {
  const literal = CONTENT_LINE.exec(text)?.[1];
  try {
    return literal === undefined ? undefined : JSON.parse(JSON.parse(literal));
  } catch {
    return undefined;
  }
}

export function sharedSize(shared: Shared): number {
  return Object.keys(shared).reduce((total, part) => total + PARTS[part as Part].size(shared), 0);
}
