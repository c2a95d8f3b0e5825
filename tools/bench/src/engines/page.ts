// Runs one race in a browser, and posts the result to the server.
import { raceOn } from "../jobs/race.ts";

/** A browser that has just started keeps the processor busy for a while. */
const START_UP_TIME = 3000;

async function run(): Promise<object> {
  const [documents, entry] = await (await fetch("/race.json")).json();
  await new Promise((resolve) => setTimeout(resolve, START_UP_TIME));
  return { race: await raceOn(documents, entry) };
}

const result = await run().catch((error) => ({ error: String(error) }));
await fetch("/result", { method: "POST", body: JSON.stringify(result) });
