import { counted, percent } from "../../base/words.ts";
import { USES, type Use } from "../../encode/link.ts";
import type { Comparison } from "../measure/results.ts";
import type { Situation } from "../verdict/choose.ts";
import type { Verdict } from "../verdict/verdict.ts";

export interface NamedComparison extends Comparison {
  name: string;
}

export interface Section extends NamedComparison, Situation {}

/** What the terminal, the Markdown and the page all show. */
export interface Report {
  verdict: Verdict;
  /** What the verdict rests on: the one input, or all as a set. */
  overall: Section;
  /** Where they were asked for: each of several inputs, and then their total. */
  each: Section[];
}

export function extentOf({ messages, sampled }: Section): string {
  return `${counted(messages, "message")}${sampled === undefined ? "" : `; estimated from a sample of ${percent(sampled)}`}`;
}

const USE_WORDS: Record<Use, string> = {
  file: "a file that is compressed whole",
  messages: "messages that stand alone (caches, queues, HTTP)",
  socket: "a WebSocket",
};

/** Says which use the figures assume, and names the others. */
export function assumptionOf({ verdict: { use }, each }: Report): string {
  const apart = each.some((section) => section.use !== use)
    ? " The table of each input takes that input as a file."
    : "";
  const others = USES.filter((other) => other !== use).map((other) => `--use ${other} for ${USE_WORDS[other]}`);
  return `This assumes --use ${use}: ${USE_WORDS[use]}. Pass ${others.join(", or ")}.${apart}`;
}
