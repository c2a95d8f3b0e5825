import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { program } from "commander";
import { speedChart } from "./chart.ts";
import type { Wire } from "./contenders.ts";
import { documentsOf, workloadOf } from "./documents.ts";
import { ENGINE_NAMES, findEngines } from "./engines/engines.ts";
import type { Tables } from "./figures.ts";
import { WIRES } from "./formats.ts";
import { messageSets } from "./message-sets.ts";
import { columnsAgainstJson } from "./sections/columns.ts";
import { converting, largeFile, sampling, startUp } from "./sections/command.ts";
import { firstCalls, growth, hostileInput, memory, streams } from "./sections/costs.ts";
import { ENGINE_SECTIONS } from "./sections/engines.ts";
import { logs } from "./sections/logs.ts";
import {
  knownShapes,
  lazyViews,
  raceApart,
  type Settings,
  speedTables,
  summary,
  together,
  withoutCodeGeneration,
} from "./sections/speed.ts";
import { terseAgainstDictionary, terseBySamples, terseTraining } from "./sections/terse.ts";
import { programAt } from "./spawn.ts";

const PAGE = programAt("../../../../docs/performance.md");
const CHART = programAt("../../../../docs/images/speed.svg");

const SECTIONS: Record<string, (settings: Settings, write: boolean) => string | Tables> = {
  libraries(settings, write) {
    const races = raceApart(settings.everyday ?? "held-out", settings);
    if (write) writeFileSync(CHART, speedChart(races));
    return summary(races);
  },
  main: (settings) => speedTables(raceApart("main", settings)),
  "held-out": (settings) => speedTables(raceApart("held-out", settings)),
  columns: ({ everyday, milliseconds }) =>
    columnsAgainstJson(
      { ...(everyday && { "Everyday data": everyday }), "Main documents": "main", "Held-out documents": "held-out" },
      milliseconds,
    ),
  terse: ({ milliseconds }) =>
    terseAgainstDictionary({ "Main sets": "main", "Held-out sets": "held-out" }, milliseconds),
  "terse-samples": terseBySamples,
  "terse-training": terseTraining,
  together,
  "no-codegen": withoutCodeGeneration,
  typed: knownShapes,
  views: lazyViews,
  "first-call": firstCalls,
  memory,
  growth,
  streams,
  hostile: hostileInput,
  "start-up": startUp,
  sampling,
  converting,
  "large-file": largeFile,
  logs,
};

/** The first four serve tuning. The page has a line for each of the next, and a chart for the last. */
const ONLY_PRINTED = [
  ...["main", "held-out", "together", "formats"],
  ...["no-codegen", "typed", "views", "first-call", "memory", "growth", "streams", "hostile", "start-up", "sampling"],
  ...["large-file", "libraries"],
];

/** Puts a section between its two marks in the page, whose prose stays as it is. */
function writeSection(name: string, text: string): void {
  const page = readFileSync(PAGE, "utf8");
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  if (!page.includes(open) || !page.includes(close)) throw new Error(`${PAGE} has no marks for ${name}`);
  writeFileSync(PAGE, `${page.slice(0, page.indexOf(open))}${open}\n${text}\n${page.slice(page.indexOf(close))}`);
}

function chosen<Name extends string>(list: string, names: Name[]): Name[] {
  const wanted = list === "all" ? names : list.split(",");
  const unknown = wanted.find((name) => !names.includes(name as Name));
  if (unknown !== undefined) program.error(`${unknown} is none of: ${names.join(", ")}`, { exitCode: 2 });
  return wanted as Name[];
}

program
  .name("npm run bench --")
  .argument("[folder]", "time the JSON and JSON Lines in this folder, instead of the documents that npm packages ship")
  .option("--everyday <folder>", "logs, feeds and API payloads, to report before those documents")
  .option("--engines <names>", `race MessagePack in all, or some of ${ENGINE_NAMES.join(",")}`)
  .option(
    "--sections <names>",
    `all, or some of ${Object.keys(SECTIONS).join(",")} (default: main,held-out); ` +
      `with --engines, of ${Object.keys(ENGINE_SECTIONS).join(",")} (default: engines)`,
  )
  .option("--formats <names>", `all, or some of ${WIRES.join(",")}`, "all")
  .option("--baseline <folder>", "with --engines, a built checkout of another commit to race against")
  .option("--milliseconds <count>", "time for each contender in a round", Number, 20)
  .option("--write", "put the figures into docs/performance.md", false)
  .parse();

const flags = program.opts<{
  everyday?: string;
  engines?: string;
  sections?: string;
  formats: string;
  baseline?: string;
  milliseconds: number;
  write: boolean;
}>();
const { milliseconds } = flags;
const [folder, everyday, checkout] = [program.args[0], flags.everyday, flags.baseline].map(
  (path) => path && resolve(process.env.INIT_CWD ?? ".", path),
);
const settings = { wires: chosen<Wire>(flags.formats, WIRES), milliseconds, everyday };
const baseline = checkout && join(checkout, "packages/msgpack/dist/esm/index.js");
const machine = `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}.`;

const isTerse = flags.sections === "terse";
if (folder && isTerse && !(existsSync(folder) && messageSets(folder).length > 0)) {
  program.error(`${folder} has no .jsonl or .json files of ten messages or more`);
}
try {
  for (const path of [!isTerse && folder, everyday]) if (path) documentsOf(path);
} catch (error) {
  program.error((error as Error).message);
}
if (folder && everyday) program.error("a folder is timed alone, so leave out --everyday", { exitCode: 2 });
if (baseline && !existsSync(baseline)) program.error(`${baseline} is missing; run npm run build in ${checkout}`);
if (folder && flags.write) program.error("--write is for the benchmark's own documents", { exitCode: 2 });

/** The page's figures for these sections are those of everyday data. */
function checkWritable(sections: string[]): string[] {
  const name = sections.find((section) => ["engines", "variants", "libraries", "columns"].includes(section));
  if (flags.write && name && !everyday) program.error(`to write ${name}, pass --everyday FOLDER`, { exitCode: 2 });
  return sections;
}

function report(name: string, text: string, details = ""): void {
  console.log(`\n## ${name}\n\n${text}${details && `\n\n${details}`}`);
  if (flags.write && !ONLY_PRINTED.includes(name)) writeSection(name, text);
}

console.log(machine);
if (flags.engines !== undefined) {
  const sections = checkWritable(chosen(flags.sections ?? "engines", Object.keys(ENGINE_SECTIONS)));
  const { engines, missing } = findEngines(chosen(flags.engines, ENGINE_NAMES));
  for (const advice of missing) console.error(advice);
  if (engines.length === 0 || (flags.write && missing.length > 0)) process.exit(1);
  const workload = workloadOf({ folder, everyday });
  for (const name of sections) {
    const [text, details] = await ENGINE_SECTIONS[name](engines, { ...workload, milliseconds, baseline });
    report(name, text, details);
  }
} else if (folder && isTerse) {
  console.log(`\n${terseAgainstDictionary({ Mean: folder }, milliseconds)}`);
} else if (folder) {
  const isColumns = flags.sections === "columns";
  const text = isColumns
    ? columnsAgainstJson({ Mean: folder }, milliseconds).join("\n\n")
    : speedTables(raceApart(folder, settings));
  console.log(`\n${text}`);
} else {
  for (const name of checkWritable(chosen(flags.sections ?? "main,held-out", Object.keys(SECTIONS)))) {
    const result = SECTIONS[name](settings, flags.write);
    if (typeof result === "string") report(name, result);
    else report(name, ...result);
  }
  if (flags.write) writeSection("machine", machine);
}
