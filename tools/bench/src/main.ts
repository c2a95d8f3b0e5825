import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { program } from "commander";
import { speedChart } from "./chart.ts";
import { WIRES, type Wire } from "./contenders.ts";
import { documentsOf } from "./documents.ts";
import { largeFile, startUp } from "./sections/command.ts";
import { firstCalls, growth, hostileInput, memory, streams } from "./sections/costs.ts";
import {
  knownShapes,
  lazyViews,
  raceApart,
  type Settings,
  speedTables,
  together,
  withoutCodeGeneration,
} from "./sections/speed.ts";
import { programAt } from "./spawn.ts";

const PAGE = programAt("../../../../docs/performance.md");
const CHART = programAt("../../../../docs/images/speed.svg");

const SECTIONS: Record<string, (settings: Settings, write: boolean) => string> = {
  main(settings, write) {
    const races = raceApart("main", settings);
    if (write) writeFileSync(CHART, speedChart(races));
    return speedTables(races);
  },
  "held-out": (settings) => speedTables(raceApart("held-out", settings)),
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
  "large-file": largeFile,
};

/** Puts a section between its two marks in the page, whose prose stays as it is. */
function writeSection(name: string, text: string): void {
  const page = readFileSync(PAGE, "utf8");
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  if (!page.includes(open) || !page.includes(close)) throw new Error(`${PAGE} has no marks for ${name}`);
  writeFileSync(PAGE, `${page.slice(0, page.indexOf(open))}${open}\n\n${text}\n\n${page.slice(page.indexOf(close))}`);
}

function chosen<Name extends string>(list: string, names: Name[]): Name[] {
  const wanted = list === "all" ? names : list.split(",");
  const unknown = wanted.find((name) => !names.includes(name as Name));
  if (unknown !== undefined) program.error(`${unknown} is none of: ${names.join(", ")}`, { exitCode: 2 });
  return wanted as Name[];
}

program
  .name("npm run bench --")
  .argument("[folder]", "time the .json files in this folder, instead of the documents that npm packages ship")
  .option("--sections <names>", `all, or some of ${Object.keys(SECTIONS).join(",")}`, "main,held-out")
  .option("--formats <names>", `all, or some of ${WIRES.join(",")}`, "all")
  .option("--milliseconds <count>", "time for each contender in a round", Number, 20)
  .option("--write", "put the figures into docs/performance.md", false)
  .parse();

const flags = program.opts<{ sections: string; formats: string; milliseconds: number; write: boolean }>();
const settings = { wires: chosen<Wire>(flags.formats, WIRES), milliseconds: flags.milliseconds };
const [folder] = program.args;
const machine = `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}.`;

console.log(machine);
if (folder !== undefined) {
  const set = resolve(process.env.INIT_CWD ?? ".", folder);
  if (documentsOf(set).length === 0) program.error(`${folder} has no .json files`);
  console.log(`\n${speedTables(raceApart(set, settings))}`);
} else {
  for (const name of chosen(flags.sections, Object.keys(SECTIONS))) {
    const text = SECTIONS[name](settings, flags.write);
    console.log(`\n## ${name}\n\n${text}`);
    if (flags.write) writeSection(name, text);
  }
  if (flags.write) writeSection("machine", machine);
}
