import { deepStrictEqual } from "node:assert";
import { contender, json } from "../contenders.ts";
import { documentsOf, vega } from "../documents.ts";
import { interleave, runsOf, sink } from "../timing.ts";
import { type Race, timeDocument } from "./race.ts";

type Row = Record<string, unknown>;

/** Tables whose rows all have the same fields. */
const TABLES = ["flights-5k", "cars", "gapminder", "unemployment-across-industries", "normal-2d"];

function fieldOf(rows: Row[], key: string): object {
  const values = rows.map((row) => row[key]);
  const type = values.some((value) => typeof value === "string") ? "string" : "number";
  return { type, nullable: values.includes(null) };
}

/** Codecs that know the shape beforehand, on tables that fit it. */
export async function typed(milliseconds: number): Promise<Race> {
  const { struct } = await import("@binjson/msgpack");
  const { Channel, toTemplate } = await import("@binjson/leon");
  const entries = TABLES.map((name) => {
    const rows = vega<Row[]>(name);
    const schema = Object.fromEntries(Object.keys(rows[0]).map((key) => [key, fieldOf(rows, key)])) as never;
    const codecs = {
      "LEON channel": Channel(toTemplate(rows)),
      "struct as map": struct([struct(schema)]),
      "struct as array": struct([struct(schema, { as: "array" })]),
    };
    const contenders = Object.entries(codecs).map(([label, codec]) => contender(label, codec as never, codec));
    return [name, timeDocument([json, ...contenders], [rows], milliseconds)];
  });
  return Object.fromEntries(entries);
}

/** The keys that lead to the middle of a value. */
function middlePath(value: unknown): (string | number)[] {
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (keys.length === 0) return [];
  const key = keys[keys.length >> 1];
  return [Array.isArray(value) ? Number(key) : key, ...middlePath((value as Row)[key])];
}

/** By document: how many times as fast as `decode` a fresh view finds one field, in each run. */
export async function views(set: string, milliseconds: number): Promise<Record<string, number[]>> {
  const { decode, encode, view } = await import("@binjson/msgpack");
  const documents = documentsOf(set).filter(({ messages }) => messages.length === 1);
  const entries = documents.map(({ name, messages: [value] }) => {
    const [bytes, path] = [encode(value), middlePath(value)];
    const lookUp = (): unknown => {
      let item = view(bytes);
      for (const step of path) item = (typeof step === "number" ? item.at(step) : item.get(step)) ?? item;
      return item.value();
    };
    deepStrictEqual(
      lookUp(),
      path.reduce((item, step) => (item as Row)[step], value),
    );
    const passes = [() => decode(bytes), lookUp].map((read) => () => {
      sink.last = read();
    });
    const [whole, lazy] = interleave(passes, milliseconds).map(runsOf);
    return [name, whole.map((time, run) => time / lazy[run])];
  });
  return Object.fromEntries(entries);
}
