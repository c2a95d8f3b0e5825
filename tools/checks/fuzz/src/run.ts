import { check } from "./check.ts";
import { mutate } from "./mutate.ts";
import { Random } from "./random.ts";
import { validInputs } from "./samples.ts";
import type { Target } from "./targets/target.ts";

export interface Report {
  inputs: number;
  /** How many of them still decoded. */
  valid: number;
  /** The smallest input for each kind of fault. */
  faults: { hex: string; error: string }[];
}

/** New valid inputs are made after this many damaged ones. */
const BATCH = 20_000;

/** `variety` is how many valid inputs a batch starts from. With `isTimed`, a slow input is a fault too. */
export async function fuzz(
  target: Target,
  seed: number,
  goesOn: (inputs: number) => boolean,
  { variety = 300, isTimed = true } = {},
): Promise<Report> {
  const random = new Random(seed);
  const faults = new Map<string, Report["faults"][number]>();
  let [inputs, valid] = [0, 0];
  for (let samples: Uint8Array[] = []; goesOn(inputs); inputs++) {
    if (inputs % BATCH === 0) samples = validInputs(target, seed + inputs, variety);
    const input = mutate(random.pick(samples), random.pick(samples), random);
    try {
      if (await check(target, input, random, isTimed)) valid++;
    } catch (error) {
      const fault = { hex: Buffer.from(input).toString("hex"), error: String(error) };
      const kind = fault.error.replace(/0x\w+|\d+/g, "");
      if (fault.hex.length < (faults.get(kind)?.hex.length ?? Infinity)) faults.set(kind, fault);
    }
  }
  return { inputs, valid, faults: [...faults.values()] };
}
