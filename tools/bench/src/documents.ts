import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Document, documentsIn, realDocuments } from "@binjson/corpus";

const PACKAGES = fileURLToPath(new URL("../../node_modules", import.meta.url));

export function shipped<Value = unknown>(...path: string[]): Value {
  return JSON.parse(readFileSync(join(PACKAGES, ...path), "utf8"));
}

export const vega = <Value = unknown>(name: string): Value => shipped<Value>("vega-datasets/data", `${name}.json`);

/** Never profile on these: they show whether a gain holds on data that the code was not tuned for. */
function heldOutDocuments(): Document[] {
  const languages = readdirSync(join(PACKAGES, "i18n-iso-countries/langs")).sort();
  const kinds = ["flights-5k", "cars", "football", "penguins"].map((name) => vega<unknown[]>(name));
  const values = {
    earthquakes: vega("earthquakes"),
    movies: vega("movies"),
    "emoji keywords": shipped("emojilib/dist/emoji-en-US.json"),
    "US counties": vega("us-10m"),
    "random points": vega("normal-2d"),
    "HTML reference": shipped("@vscode/web-custom-data/data/browsers.html-data.json"),
    "country names": languages.map((file) => shipped("i18n-iso-countries/langs", file)),
  };
  const messages = Array.from({ length: 500 }, (_, turn) => kinds.map((rows) => rows[turn % rows.length])).flat();
  return [
    ...Object.entries(values).map(([name, value]) => ({ name, messages: [value] })),
    { name: "table rows", messages },
  ];
}

/** `"main"`, `"held-out"`, `"all"` for both, or the absolute path of a folder. */
export function documentsOf(set: string): Document[] {
  if (set === "all") return [...realDocuments(), ...heldOutDocuments()];
  if (set === "main") return realDocuments();
  return set === "held-out" ? heldOutDocuments() : documentsIn(set);
}

/** Binary formats gain so much on these that they would lift the mean of any group. */
const FLOATS_AND_TEXT = ["float arrays", "random points", "long text"];

/** The sets to race on, and under each heading of a table the names of its documents. */
export interface Workload {
  sets: string[];
  groups: Record<string, string[]>;
}

const namesIn = (set: string): string[] => documentsOf(set).map(({ name }) => name);

/** A folder stands alone. Everyday data comes before the benchmark's own documents. */
export function workloadOf({ folder, everyday }: { folder?: string; everyday?: string }): Workload {
  if (folder) return { sets: [folder], groups: { "Your documents": namesIn(folder) } };
  return {
    sets: everyday ? [everyday, "all"] : ["all"],
    groups: {
      ...(everyday && { "Everyday data": namesIn(everyday) }),
      "Other documents": namesIn("all").filter((name) => !FLOATS_AND_TEXT.includes(name)),
      "Floats and long text": FLOATS_AND_TEXT,
    },
  };
}
