import type { VNode } from "preact";
import { grouped } from "../../../base/words.ts";
import { type Measurement, type Method, sizeWith } from "../../measure/results.ts";
import { across, Rows } from "./rows.tsx";

interface SizeChartProps {
  results: Measurement[];
  method: Method;
  winner?: string;
}

export function SizeChart({ results, method, winner }: SizeChartProps): VNode {
  const sizeOf = (result: Measurement): number => sizeWith(method, result);
  const largest = Math.max(...results.map(sizeOf));
  const figureOf = (bytes: number): string => (largest < 1e7 ? grouped(bytes) : `${(bytes / 1e6).toFixed(1)} MB`);
  const draw = (result: Measurement): VNode => (
    <>
      <i class="bar" style={`width: ${across(sizeOf(result) / largest)}`} />
      <span class="figure">{figureOf(sizeOf(result))}</span>
    </>
  );
  const ranked = [...results].sort((a, b) => sizeOf(a) - sizeOf(b));
  return (
    <figure>
      <figcaption>{method === "none" ? "Raw" : `With ${method}`}</figcaption>
      <Rows results={ranked} winner={winner} draw={draw} />
    </figure>
  );
}
