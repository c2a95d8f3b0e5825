import type { VNode } from "preact";
import { percent } from "../../../base/words.ts";
import { type Measurement, PARTS, totalSize } from "../../measure/results.ts";
import { across, Rows } from "./rows.tsx";

const LEGEND = {
  keys: "keys",
  strings: "strings",
  numbers: "numbers",
  other: "booleans and nulls",
  structure: "structure",
  shared: "shared beforehand",
};

type Segment = { part: keyof typeof LEGEND; bytes: number };

export function BreakdownChart({ results }: { results: Measurement[] }): VNode {
  const largest = Math.max(...results.map(totalSize));
  const used = new Set<string>(results.flatMap(segmentsOf).map(({ part }) => part));
  const draw = (result: Measurement): VNode[] =>
    segmentsOf(result).map(({ part, bytes }) => {
      const share = bytes / totalSize(result);
      const title = `${result.format}: ${LEGEND[part]}, ${percent(share)}`;
      return (
        <span key={part} class={`segment ${part}`} style={`width: ${across(bytes / largest)}`} title={title}>
          <span>{`${Math.round(share * 100)}%`}</span>
        </span>
      );
    });
  return (
    <figure class="breakdown">
      <ul class="legend">
        {Object.entries(LEGEND)
          .filter(([part]) => used.has(part))
          .map(([part, name]) => (
            <li key={part} class={part}>
              {name}
            </li>
          ))}
      </ul>
      <Rows results={results} draw={draw} />
    </figure>
  );
}

function segmentsOf({ bytes, sharedBytes, breakdown }: Measurement): Segment[] {
  const parts = PARTS.map((part): Segment => ({ part, bytes: bytes * (breakdown?.[part] ?? 0) }));
  return [...parts, { part: "shared" as const, bytes: sharedBytes }].filter((segment) => segment.bytes > 0);
}
