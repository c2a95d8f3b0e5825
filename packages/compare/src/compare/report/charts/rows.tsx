import type { ComponentChildren, VNode } from "preact";
import { isBaseline, type Measurement } from "../../measure/results.ts";

/** Charts size things by percentages of their width, so they fit any screen and their text keeps its size. */
export function across(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

export function labelOf({ format, lossless }: Measurement): string {
  return lossless ? format : `${format}*`;
}

export function toneOf({ format, lossless }: Measurement, winner?: string): string {
  const tone = isBaseline({ format }) ? "json" : lossless ? "exact" : "lossy";
  return format === winner ? `${tone} winner` : tone;
}

interface RowsProps {
  results: Measurement[];
  winner?: string;
  draw(result: Measurement): ComponentChildren;
}

/** A chart with a named row for each format. */
export function Rows({ results, winner, draw }: RowsProps): VNode {
  return (
    <dl class="rows">
      {results.map((result) => (
        <div key={result.format} class={toneOf(result, winner)}>
          <dt class="name">{labelOf(result)}</dt>
          <dd>{draw(result)}</dd>
        </div>
      ))}
    </dl>
  );
}
