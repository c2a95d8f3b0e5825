import { scaleLinear } from "d3-scale";
import type { VNode } from "preact";
import { grouped } from "../../../base/words.ts";
import { type Measurement, type Method, sizeWith } from "../../measure/results.ts";
import { across, BAR, Rows, TEXT_Y } from "./rows.tsx";

interface SizeChartProps {
  results: Measurement[];
  method: Method;
  winner?: string;
}

export function SizeChart({ results, method, winner }: SizeChartProps): VNode {
  const sizeOf = (result: Measurement): number => sizeWith(method, result);
  const largest = Math.max(...results.map(sizeOf));
  const x = scaleLinear([0, largest], [0, 1]);
  const figureOf = (bytes: number): string => (largest < 1e7 ? grouped(bytes) : `${(bytes / 1e6).toFixed(1)} MB`);
  const draw = (result: Measurement): VNode => (
    <g class={result.format === winner ? "winner" : undefined}>
      <rect class="bar" {...BAR} rx="2" width={across(x(sizeOf(result)))} />
      <text class="figure" x={across(x(sizeOf(result)))} dx="6" y={TEXT_Y}>
        {figureOf(sizeOf(result))}
      </text>
    </g>
  );
  const ranked = [...results].sort((a, b) => sizeOf(a) - sizeOf(b));
  return (
    <figure>
      <figcaption>{method === "none" ? "Raw" : `With ${method}`}</figcaption>
      <Rows
        label={`Bytes by format, with ${method === "none" ? "no compression" : method}`}
        results={ranked}
        draw={draw}
      />
    </figure>
  );
}
