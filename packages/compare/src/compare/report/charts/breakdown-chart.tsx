import { scaleLinear } from "d3-scale";
import type { VNode } from "preact";
import { percent } from "../../../base/words.ts";
import { type Measurement, PARTS, totalSize } from "../../measure/results.ts";
import { across, BAR, Rows, TEXT_Y } from "./rows.tsx";

const LEGEND = {
  keys: "keys",
  strings: "strings",
  numbers: "numbers",
  other: "booleans and nulls",
  structure: "structure",
  shared: "shared beforehand",
};

/** Of the chart's width: what a figure needs on a wide screen, and on a narrow one. */
const ROOM = { wide: 0.045, narrow: 0.15 };

type Segment = { part: keyof typeof LEGEND; bytes: number };

export function BreakdownChart({ results }: { results: Measurement[] }): VNode {
  const x = scaleLinear([0, Math.max(...results.map(totalSize))], [0, 1]);
  const used = new Set<string>(results.flatMap(segmentsOf).map(({ part }) => part));
  const draw = (result: Measurement): VNode => {
    let end = 0;
    const segments = segmentsOf(result).map(({ part, bytes }) => {
      const [width, share] = [x(bytes), bytes / totalSize(result)];
      end += width;
      return (
        <g key={part} class={`segment ${part}`}>
          <title>{`${result.format}: ${LEGEND[part]}, ${percent(share)}`}</title>
          <rect {...BAR} x={across(end - width)} width={across(width)} />
          {width >= ROOM.wide && (
            <text class={width < ROOM.narrow ? "tight" : undefined} x={across(end - width / 2)} y={TEXT_Y}>
              {`${Math.round(share * 100)}%`}
            </text>
          )}
        </g>
      );
    });
    return <g>{segments}</g>;
  };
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
      <Rows label="Each format's bytes by what they hold" results={results} draw={draw} />
    </figure>
  );
}

function segmentsOf({ bytes, sharedBytes, breakdown }: Measurement): Segment[] {
  const parts = PARTS.map((part): Segment => ({ part, bytes: bytes * (breakdown?.[part] ?? 0) }));
  return [...parts, { part: "shared" as const, bytes: sharedBytes }].filter((segment) => segment.bytes > 0);
}
