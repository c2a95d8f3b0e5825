import { deepStrictEqual, ok, strictEqual, throws } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { codec as columns } from "@binjson/columns";
import { parseJson } from "@binjson/compare";
import { type Codec, DecodeError } from "@binjson/core";
import { codec as bjson } from "@binjson/kbjson";
import { codec as msgpack } from "@binjson/msgpack";
import { codec as ubjson } from "@binjson/ubjson";

export interface Check {
  name: string;
  /** Throws when the check fails. May return a figure to show. */
  run(): string | undefined;
}

function readJson(path: string): unknown {
  return parseJson(readFileSync(path, "utf8"));
}

/** An empty folder is an error, since it would pass without checking anything. */
function filesIn(folder: string, extension: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith(extension));
  if (names.length === 0) throw new Error(`${folder} holds no ${extension} file`);
  return names.sort().map((name) => join(folder, name));
}

function checkEach(files: string[], claim: string, check: (file: string) => void): Check[] {
  return files.map((file) => ({ name: `${basename(file)} ${claim}`, run: () => void check(file) }));
}

/** Other writers sort keys and choose other widths, so twins agree in value and not in bytes. */
function twinChecks(folder: string, codec: Codec): Check[] {
  const extension = `.${codec.name}`;
  return checkEach(filesIn(folder, extension), "holds the value of its twin", (file) => {
    const value = readJson(file.slice(0, -extension.length));
    deepStrictEqual(codec.decode(readFileSync(file)), value);
    deepStrictEqual(codec.decode(codec.encode(value)), value);
  });
}

function bjsonChecks(folder: string): Check[] {
  const files = (group: string): string[] => filesIn(join(folder, group), ".bjson");
  const twinOf = (file: string): unknown => readJson(file.replace(/\.bjson$/, ".json"));
  const decodes = (file: string): void => deepStrictEqual(bjson.decode(readFileSync(file)), twinOf(file));
  return [
    ...checkEach(files("decode"), "decodes", decodes),
    ...checkEach(files("symmetric"), "matches both ways", (file) => {
      decodes(file);
      deepStrictEqual(Buffer.from(bjson.encode(twinOf(file))), readFileSync(file));
    }),
    ...checkEach(files("corrupted"), "is refused", (file) => {
      const bytes = readFileSync(file);
      throws(() => bjson.decode(bytes), DecodeError);
    }),
  ];
}

function sizeChecks(folder: string): Check[] {
  const published = readJson(join(folder, "published-sizes.json")) as Record<string, Record<string, number>>;
  const totals = (codec: Codec, column: string): { ours: number; theirs: number } => {
    const total = { ours: 0, theirs: 0 };
    for (const file of filesIn(join(folder, "sizes"), ".json")) {
      total.ours += codec.encode(readJson(file)).length;
      total.theirs += published[basename(file, ".json")][column];
    }
    return total;
  };
  return [
    {
      name: "MessagePack totals the published size",
      run() {
        const { ours, theirs } = totals(msgpack, "messagepack");
        strictEqual(ours, theirs);
        return `${ours} bytes`;
      },
    },
    {
      name: "Columns totals less than the best published size without a schema",
      run() {
        const { ours, theirs } = totals(columns, "jsonbinpack-schemaless");
        ok(ours < theirs, `${ours} bytes against ${theirs}`);
        return `${ours} bytes against ${theirs}`;
      },
    },
    {
      name: "UBJSON totals at most the published size",
      run() {
        const { ours, theirs } = totals(ubjson, "ubjson");
        ok(ours <= theirs, `${ours} bytes against ${theirs}`);
        return `${ours} bytes against ${theirs}`;
      },
    },
  ];
}

export function checksFor(folder: string): Check[] {
  return [
    ...twinChecks(join(folder, "twins"), msgpack),
    ...twinChecks(join(folder, "twins"), ubjson),
    ...bjsonChecks(join(folder, "bjson")),
    ...sizeChecks(folder),
  ];
}
