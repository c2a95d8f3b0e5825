import { program } from "commander";
import { fuzz } from "./run.ts";
import { targets } from "./targets.ts";

program
  .name("npm run fuzz --")
  .option("--seed <number>", "where the random numbers start", Number, Date.now() % 1e9)
  .option("--seconds <number>", "the time for each format, shared by its dialects and modes", Number, 10)
  .option("--formats <names>", "only these, such as msgpack,leon/1.3")
  .parse();

const { seed, seconds, formats } = program.opts<{ seed: number; seconds: number; formats?: string }>();
const formatOf = ({ name }: { name: string }): string => name.split("/")[0];
const chosen = targets.filter(
  (target) => formats?.split(",").some((name) => name === formatOf(target) || name === target.name) ?? true,
);
if (chosen.length === 0) program.error(`no format is named ${formats}`);
if (!Number.isInteger(seed) || !(seconds > 0)) program.error("the seed must be an integer, and the time above 0");

console.log(`seed ${seed}`);
for (const target of chosen) {
  const share = seconds / chosen.filter((other) => formatOf(other) === formatOf(target)).length;
  let deadline = 0;
  const goesOn = (inputs: number): boolean => {
    // The time starts once the first valid inputs are made.
    if (inputs <= 1) deadline = performance.now() + share * 1000;
    return performance.now() < deadline;
  };
  const { inputs, valid, faults } = await fuzz(target, seed, goesOn);
  console.log(`${target.name}: ${inputs} inputs, ${valid} valid, ${faults.length} kinds of fault`);
  for (const { error, hex } of faults) console.log(`  ${error}\n    ${hex}`);
  if (faults.length > 0) process.exitCode = 1;
}
