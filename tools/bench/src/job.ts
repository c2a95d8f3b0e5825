// Runs one job in this process, and prints its result as JSON.
import { documentsOf } from "./documents.ts";
import { compressed } from "./jobs/compressed.ts";
import { flood, growth, trickle } from "./jobs/growth.ts";
import { firstCall, memory } from "./jobs/memory.ts";
import { type Entry, raceOn } from "./jobs/race.ts";
import { stream } from "./jobs/stream.ts";
import { terseColdStart, terseCurve, terseSets, terseTraining } from "./jobs/terse.ts";
import { typed, views } from "./jobs/typed.ts";

const race = (sets: string[], entry: Entry) => raceOn(sets.flatMap(documentsOf), entry);
const jobs = {
  race,
  compressed,
  typed,
  views,
  memory,
  firstCall,
  growth,
  trickle,
  flood,
  stream,
  terseSets,
  terseCurve,
  terseTraining,
  terseColdStart,
};
export type Jobs = typeof jobs;

const [name, args] = process.argv.slice(2);
console.log(JSON.stringify(await Reflect.apply(jobs[name as keyof Jobs], undefined, JSON.parse(args))));
