import type { VNode } from "preact";
import { counted, printable } from "../compare.ts";
import type { Outcome } from "./use-job.ts";

/** One line that stays in view: the work in progress, what is wrong, or what was measured. */
export function Status({ value, error, progress, isStale }: Outcome<"analyse">): VNode {
  const problem = isStale ? undefined : (error ?? value?.problem);
  return (
    <div class="status">
      <p role="status" class={problem ? "problem" : "hint"}>
        {isStale ? "Measuring…" : printable(problem ?? value?.analysis?.extent ?? "")}
      </p>
      {isStale && progress !== undefined && <progress aria-label="Measuring" value={progress} />}
    </div>
  );
}

/** Several are folded, so that they do not push the verdict out of sight. */
export function Warnings({ warnings }: { warnings: string[] }): VNode | undefined {
  const [first, ...others] = warnings.map(printable);
  if (others.length === 0) return first === undefined ? undefined : <p class="warning">{first}</p>;
  return (
    <details class="warning">
      <summary>{`${first} (and ${counted(others.length, "more warning")})`}</summary>
      {others.map((warning, index) => (
        <p key={index}>{warning}</p>
      ))}
    </details>
  );
}
