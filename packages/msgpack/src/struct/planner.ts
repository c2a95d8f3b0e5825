import { EncodeError } from "@binjson/core";
import { choiceOption, formatPath, hasOwn, isPlainObject, keyText, kindOf, utf8Of } from "@binjson/core/internal";
import { adaptedPart, classPart } from "./classes.ts";
import { dictionaryPart, lazyPart, listPart, nullablePart } from "./containers.ts";
import { generatedList, generatedStruct } from "./generated.ts";
import { interpretedStruct } from "./interpreted.ts";
import { type Field, Layout } from "./layout.ts";
import { namedParts, STRING } from "./named-types.ts";
import type { Part } from "./part.ts";
import { PartDecoder, PartEncoder } from "./part-codec.ts";
import { Adapter, type Class, type FieldSettings, type NamedTypes, type StructOptions } from "./schema.ts";

/** What `struct` was given. */
export interface Definition {
  readonly schema: unknown;
  readonly options: StructOptions;
}

/** The definition of each struct, for those that hold it. */
export const definitions = /* @__PURE__ */ new WeakMap<object, Definition>();

const LAYOUTS = ["map", "array"] as const;
const EXTRAS = ["refuse", "ignore"] as const;
const TYPE_SETTINGS = ["type", "nullable"];
const FIELD_SETTINGS = ["type", "nullable", "optional", "default", "key"];

/** Checks a schema and turns it into parts. The outermost struct's options hold for all that it contains. */
export class Planner {
  private readonly options: StructOptions;
  private readonly compiles: boolean;
  private readonly sortsKeys: boolean;
  private readonly named: Record<keyof NamedTypes, Part>;
  private readonly keys: PartEncoder;
  private readonly structs = new Map<Definition, Part>();

  constructor(options: StructOptions, compiles: boolean) {
    this.options = options;
    this.compiles = compiles;
    this.sortsKeys = Boolean(options.sortKeys);
    this.named = namedParts(options);
    this.keys = new PartEncoder(STRING, { ...options, pooled: false });
  }

  plan(definition: Definition, path: string[] = []): Part {
    let part = this.structs.get(definition);
    if (part === undefined) {
      part = Array.isArray(definition.schema)
        ? this.typePart(definition.schema, path)
        : this.structPart(definition, path);
      this.structs.set(definition, part);
    }
    return part;
  }

  private structPart({ schema, options }: Definition, path: string[]): Part {
    if (kindOf(schema) !== "object") throw badSchema(path, "must be an object of fields");
    const asArray = choiceOption("as", options.as, LAYOUTS) === "array";
    const extras = choiceOption("extraProperties", options.extraProperties ?? this.options.extraProperties, EXTRAS);
    const keys: string[] = [];
    const fields = Object.entries(schema as object).map(([name, field]) => {
      const settings = (isPlainObject(field) && "type" in field ? field : { type: field }) as FieldSettings;
      const { key = name } = settings;
      if (typeof key !== "string") throw badSchema([...path, name], "has a key that is no string");
      if (keys.includes(key)) throw badSchema([...path, name], "has the key of an earlier field");
      keys.push(key);
      return this.field(name, key, settings, [...path, name]);
    });
    const order = [...keys.keys()];
    if (this.sortsKeys && !asArray) order.sort((left, right) => (keys[left] < keys[right] ? -1 : 1));
    const layout = new Layout(fields, order, asArray, extras === "refuse");
    const maxStrLength = this.options.maxStrLength ?? Number.POSITIVE_INFINITY;
    return (
      (this.compiles && generatedStruct(layout, maxStrLength, spellsAsUsual(this.options))) || interpretedStruct(layout)
    );
  }

  private field(name: string, key: string, settings: FieldSettings, path: string[]): Field {
    const part = this.settingsPart(settings, FIELD_SETTINGS, path);
    const fallback = settings.default === undefined ? undefined : this.fallback(part, settings.default, path);
    const optional = settings.optional === true || fallback !== undefined;
    return { name, part, optional, fallback, utf8: utf8Of(key), spelling: this.keys.encode(key) };
  }

  private fallback(part: Part, value: unknown, path: string[]): () => unknown {
    try {
      const bytes = new PartEncoder(part, { ...this.options, pooled: false }).encode(value);
      if (Object(value) !== value) return () => value;
      // Decoded anew each time, so that no two results share an object.
      const decoder = new PartDecoder(part, { ...this.options, zeroCopy: false });
      return () => decoder.decode(bytes);
    } catch (error) {
      throw error instanceof EncodeError
        ? badSchema(path, `has a default that does not fit (${error.message})`)
        : error;
    }
  }

  private settingsPart(settings: FieldSettings, allowed: string[], path: string[]): Part {
    const unknown = Object.keys(settings).find((setting) => !allowed.includes(setting));
    if (unknown !== undefined) throw badSchema(path, `has the setting ${unknown}; use ${allowed.join(", ")}`);
    const part = this.typePart(settings.type, path);
    return settings.nullable === true ? nullablePart(part) : part;
  }

  private typePart(type: unknown, path: string[]): Part {
    if (this.options.spec === "old" && (type === "date" || type === "timestamp")) {
      throw badSchema(path, 'has a timestamp, which spec: "old" lacks');
    }
    if (typeof type === "string" && hasOwn(this.named, type)) return this.named[type as keyof NamedTypes];
    if (typeof type === "function" && type.prototype) return classPart(type as Class, this.named.any);
    if (type instanceof Adapter) return adaptedPart(type, this.typePart(type.stored, path));
    if (Array.isArray(type) && type.length === 1) {
      const item = this.typePart(type[0], path);
      return (this.compiles && generatedList(item)) || listPart(item);
    }
    if (isPlainObject(type)) {
      if ("type" in type) return this.settingsPart(type as never, TYPE_SETTINGS, path);
      const { mapOf, lazy } = Object.keys(type).length === 1 ? type : ({} as typeof type);
      if (mapOf !== undefined) return dictionaryPart(this.typePart(mapOf, path), this.sortsKeys);
      if (typeof lazy === "function") return lazyPart(() => this.heldStruct(lazy(), path));
    }
    return this.heldStruct(type, path);
  }

  private heldStruct(type: unknown, path: string[]): Part {
    const definition = definitions.get(type as object);
    if (definition !== undefined) return this.plan(definition, path);
    const forms = "[type], { type, … }, { mapOf }, { lazy }, a struct, an adapter or a class";
    throw badSchema(path, `has the unknown type ${keyText(type)}; use ${Object.keys(this.named).join(", ")}, ${forms}`);
  }
}

function badSchema(path: string[], problem: string): TypeError {
  return new TypeError(`msgpack: the schema at ${formatPath(path)} ${problem}`);
}

/** Whether no option changes how strings and numbers are written. */
function spellsAsUsual({ forceFloat32, forceIntegerToFloat, useBigInt64, spec }: StructOptions): boolean {
  return !forceFloat32 && !forceIntegerToFloat && !useBigInt64 && spec !== "old";
}
