import { resolve } from "node:path";
import { type Check, checksFor } from "./checks.ts";

function passes({ name, run }: Check): boolean {
  try {
    const figure = run();
    if (figure) console.log(`${name}: ${figure}`);
    return true;
  } catch (error) {
    console.log(`FAILED ${name}\n${(error as Error).message}`);
    return false;
  }
}

const [folder] = process.argv.slice(2);
if (folder === undefined) {
  console.error("usage: npm run conformance -- <folder with twins/, bjson/, sizes/ and published-sizes.json>");
  process.exit(2);
}

try {
  const checks = checksFor(resolve(process.env.INIT_CWD ?? ".", folder));
  const passed = checks.filter(passes).length;
  console.log(`${passed} passed, ${checks.length - passed} failed`);
  process.exitCode = passed === checks.length ? 0 : 1;
} catch (error) {
  console.error(`conformance: ${(error as Error).message}`);
  process.exitCode = 1;
}
