import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { type Document, realDocuments } from "@binjson/corpus";
import { shipped, vega } from "./documents.ts";

const MAX_MESSAGES = 4000;
const MIN_MESSAGES = 10;
const TRAINING_SHARE = 0.7;

function fromCorpus<Value = object>(name: string): Value {
  return realDocuments().find((document) => document.name === name)?.messages[0] as Value;
}

const SETS: Record<string, Record<string, () => unknown[]>> = {
  main: {
    webhooks: () => fromCorpus<{ examples: unknown[] }[]>("API payloads").flatMap(({ examples }) => examples),
    earthquakes: () => vega<{ features: unknown[] }>("earthquakes").features,
    movies: () => vega("movies"),
    flights: () => vega("flights-20k"),
    football: () => vega("football"),
    jobs: () => vega("jobs"),
    countries: () => fromCorpus("multilingual records"),
    "CSS properties": () => Object.values(fromCorpus("records")),
    "Japanese emoji": () => fromCorpus("Japanese text"),
  },
  // Never tune on these: they show whether a gain holds on other data.
  "held-out": {
    cars: () => vega("cars"),
    unemployment: () => vega("unemployment-across-industries"),
    contributions: () => vega("political-contributions"),
    budget: () => vega("budget"),
    terrain: () => vega("platformer-terrain"),
    gapminder: () => vega("gapminder"),
    "media types": () => Object.entries(fromCorpus("dictionary")).map(([type, about]) => ({ type, ...about })),
    "Russian emoji": () => fromCorpus("Russian text"),
    "CSS reference": () =>
      shipped<{ properties: unknown[] }>("@vscode/web-custom-data/data/browsers.css-data.json").properties,
  },
};

function messagesIn(path: string): unknown[] {
  const text = readFileSync(path, "utf8");
  if (path.endsWith(".json")) return [JSON.parse(text)].flat();
  return text.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
}

/** `"main"`, `"held-out"`, or the absolute path of a folder of JSON Lines and JSON arrays. */
export function messageSets(set: string): Document[] {
  const loaders =
    SETS[set] ??
    Object.fromEntries(
      readdirSync(set)
        .filter((file) => /\.jsonl?$/.test(file))
        .sort()
        .map((file) => [parse(file).name, () => messagesIn(join(set, file))]),
    );
  return Object.entries(loaders)
    .map(([name, load]) => ({ name, messages: load().slice(0, MAX_MESSAGES) }))
    .filter(({ messages }) => messages.length >= MIN_MESSAGES);
}

/** The earlier messages, which are learnt from, and the later ones, which are measured. */
export function splitByAge(messages: unknown[]): [earlier: unknown[], later: unknown[]] {
  const cut = Math.floor(messages.length * TRAINING_SHARE);
  return [messages.slice(0, cut), messages.slice(cut)];
}
