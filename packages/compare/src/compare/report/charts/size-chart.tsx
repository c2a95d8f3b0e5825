import type { VNode } from "preact";
import { grouped, mean } from "../../../base/words.ts";
import type { Measurement } from "../../measure/results.ts";
import { across, Rows } from "./rows.tsx";

interface SizeChartProps {
  title: string;
  results: Measurement[];
  /** A format for which it gives `NaN` is left out. */
  sizeOf(result: Measurement): number;
  areMeans?: boolean;
  winner?: string;
}

export function SizeChart({ title, results, sizeOf, areMeans, winner }: SizeChartProps): VNode {
  const ranked = results.filter((result) => !Number.isNaN(sizeOf(result))).sort((a, b) => sizeOf(a) - sizeOf(b));
  const largest = Math.max(...ranked.map(sizeOf));
  const figureOf = largest >= 1e7 ? (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB` : areMeans ? mean : grouped;
  const draw = (result: Measurement): VNode => (
    <>
      <i class="bar" style={`width: ${across(sizeOf(result) / largest)}`} />
      <span class="figure">{figureOf(sizeOf(result))}</span>
    </>
  );
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <Rows results={ranked} winner={winner} draw={draw} />
    </figure>
  );
}
