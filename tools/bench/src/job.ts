// Runs one job in this process, and prints its result as JSON.
import { documentsOf } from "./documents.ts";
import { compressed } from "./jobs/compressed.ts";
import { flood, growth, trickle } from "./jobs/growth.ts";
import { firstCall, memory } from "./jobs/memory.ts";
import { type Entry, raceOn } from "./jobs/race.ts";
import { stream } from "./jobs/stream.ts";
import { typed, views } from "./jobs/typed.ts";

const race = (sets: string[], entry: Entry) => raceOn(sets.flatMap(documentsOf), entry);
const jobs = { race, compressed, typed, views, memory, firstCall, growth, trickle, flood, stream };
/** These import formats, which the others must not find loaded: they measure the import, and the memory that it keeps. */
const loadTerseJobs = () => import("./jobs/terse.ts");
export type Jobs = typeof jobs & Awaited<ReturnType<typeof loadTerseJobs>>;

const [name, args] = process.argv.slice(2);
const job = Reflect.get(name in jobs ? jobs : await loadTerseJobs(), name);
console.log(JSON.stringify(await job(...JSON.parse(args))));
