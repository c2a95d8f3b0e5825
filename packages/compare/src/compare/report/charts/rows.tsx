import type { VNode } from "preact";
import { isBaseline, type Measurement } from "../../measure/results.ts";

const ROW_HEIGHT = 24;
export const BAR = { y: 4, height: 16 };
export const TEXT_Y = 16;

/** Charts place things by percentages of their width, so they fit any screen and their text keeps its size. */
export function across(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

export function labelOf({ format, lossless }: Measurement): string {
  return lossless ? format : `${format}*`;
}

export function toneOf({ format, lossless }: Measurement): string {
  return isBaseline({ format }) ? "json" : lossless ? "exact" : "lossy";
}

interface RowsProps {
  label: string;
  results: Measurement[];
  draw(result: Measurement): VNode;
}

/** A chart with a named row for each format. */
export function Rows({ label, results, draw }: RowsProps): VNode {
  return (
    <div class="rows">
      <svg role="img" aria-label={label} height={results.length * ROW_HEIGHT}>
        {results.map((result, index) => (
          <g key={result.format} class={toneOf(result)} transform={`translate(0 ${index * ROW_HEIGHT})`}>
            <text class="name" x="-8" y={TEXT_Y}>
              {labelOf(result)}
            </text>
            {draw(result)}
          </g>
        ))}
      </svg>
    </div>
  );
}
