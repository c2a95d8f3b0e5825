import { counted, percent } from "../../base/words.ts";
import type { Delivery } from "../measure/link.ts";
import type { Comparison } from "../measure/results.ts";
import type { Verdict } from "../verdict/verdict.ts";

export interface NamedComparison extends Comparison {
  name: string;
}

export interface Section extends NamedComparison {
  delivery: Delivery;
}

/** What the terminal, the Markdown and the page all show. */
export interface Report {
  verdict: Verdict;
  /** What the verdict rests on: the one input, or all as a set. */
  overall: Section;
  /** Where they were asked for: each of several inputs, and then their total. */
  each: Section[];
}

export function extentOf({ messages, delivery, sampled }: Section): string {
  const alone =
    delivery === "stream" || messages === 1 ? "" : `, each ${delivery === "set" ? "sent" : "compressed"} alone`;
  return `${counted(messages, "message")}${alone}${sampled === undefined ? "" : `; estimated from a sample of ${percent(sampled)}`}`;
}
