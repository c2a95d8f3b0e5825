import { cpus } from "node:os";
import { resolve } from "node:path";
import { documentsIn, realDocuments } from "@binjson/corpus";
import { program } from "commander";
import { type Contender, json, ours, peers } from "./contenders.ts";
import { measure } from "./measure.ts";
import { type Results, report } from "./report.ts";

program
  .name("npm run bench --")
  .argument("[folder]", "time the .json files in this folder, instead of the documents that npm packages ship")
  .option("--formats <names>", "only these wire formats, such as msgpack,pson")
  .option("--rounds <count>", "rounds to take the best of", Number, 12)
  .option("--milliseconds <count>", "time for each contender in a round", Number, 20)
  .parse();

const [folder] = program.args;
const { formats, rounds, milliseconds } = program.opts<{ formats?: string; rounds: number; milliseconds: number }>();
const isChosen = ({ wire }: Contender): boolean => formats?.split(",").includes(wire) ?? true;
const documents = folder ? documentsIn(resolve(process.env.INIT_CWD ?? ".", folder)) : realDocuments();
if (documents.length === 0) program.error(`${folder} has no .json files`);

const [single, pooled, rivals] = [ours(false), ours(true), peers()].map((group) => group.filter(isChosen));
const results: Results = new Map();
for (const { name, messages } of documents) {
  console.error(`timing ${name}`);
  const own = messages.length > 1 ? pooled : single;
  const timings = measure([json, ...own, ...rivals], messages, { rounds, milliseconds });
  const broken = own.find((contender) => !timings.has(contender.name));
  if (broken) program.error(`${broken.name} did not bring ${name} back unchanged`);
  results.set(name, timings);
}
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}, best of ${rounds} rounds.\n`);
console.log(report(results, single, rivals));
