import type { Comparison } from "../measure/results.ts";
import { totalOf } from "../measure/totals.ts";
import { counted } from "../words.ts";

export interface NamedComparison extends Comparison {
  name: string;
}

/** What the terminal, the Markdown and the page all show. */
export interface Report {
  /** Each input, and then the total if there are several. */
  sections: NamedComparison[];
  /** The last section, on which the recommendation rests. */
  overall: NamedComparison;
  perMessage: boolean;
}

export function reportOf(inputs: NamedComparison[], perMessage = false): Report {
  if (inputs.length === 1) return { sections: inputs, overall: inputs[0], perMessage };
  const overall = { name: `Total of ${inputs.length} inputs`, ...totalOf(inputs) };
  return { sections: [...inputs, overall], overall, perMessage };
}

export function extentOf({ messages }: Comparison, perMessage: boolean): string {
  return `${counted(messages, "message")}${perMessage && messages > 1 ? ", each compressed alone" : ""}`;
}
