import { scaleLinear, scaleLog } from "d3-scale";
import type { VNode } from "preact";
import type { Measurement, Speed } from "../../measure/results.ts";
import { multiple, percent } from "../../words.ts";
import { across, labelOf, toneOf } from "./rows.tsx";

const HEIGHT = 340;
const LABEL_HEIGHT = 15;
const MAX_TICKS = 4;

/** Formats often lie close together, so their names stand in a column, each tied to its point. */
export function SpeedChart({ results, direction }: { results: Measurement[]; direction: keyof Speed }): VNode {
  const speedOf = ({ speed }: Measurement): number => speed?.[direction] ?? 1;
  const [speeds, ratios] = [results.map(speedOf), results.map(({ ratio }) => ratio)];
  const x = scaleLog([Math.min(...speeds) / 1.1, Math.max(...speeds) * 1.1], [0, 1])
    .base(2)
    .nice();
  const y = scaleLinear([Math.max(0, Math.min(...ratios) - 0.03), Math.max(...ratios) + 0.03], [HEIGHT, 0]).nice(8);
  const stride = Math.ceil(Math.log2(x.domain()[1] / x.domain()[0]) / MAX_TICKS);
  const speedTicks = x.ticks(64).filter((tick) => Math.log2(tick) % stride === 0);
  const fromTop = [...results].sort((a, b) => b.ratio - a.ratio);
  const labelYs = spread(fromTop.map(({ ratio }) => y(ratio)));
  return (
    <figure>
      <figcaption>{direction === "encode" ? "Encoding" : "Decoding"}</figcaption>
      <div class="scatter">
        <svg role="img" aria-label={`Size against speed to ${direction}`} height={HEIGHT}>
          <rect class="better" x={across(x(1))} y={y(1)} width={across(1 - x(1))} height={HEIGHT - y(1)} />
          {y.ticks(5).map((tick) => (
            <text key={tick} class="tick name" x="-8" y={y(tick) + 4}>{`${Math.round(tick * 100)}%`}</text>
          ))}
          {speedTicks.map((tick) => (
            <g key={tick}>
              <line class="grid" x1={across(x(tick))} x2={across(x(tick))} y2={HEIGHT} />
              <text class="tick" x={across(x(tick))} y={HEIGHT + 18}>{`${tick < 1 ? `1/${1 / tick}` : tick}×`}</text>
            </g>
          ))}
          <line class="grid" x2="100%" y1={HEIGHT} y2={HEIGHT} />
          {fromTop.map((result, index) => {
            const [cx, cy] = [across(x(speedOf(result))), y(result.ratio)];
            return (
              <g key={result.format} class={`point ${toneOf(result)}`}>
                <title>{`${result.format}: ${percent(result.ratio)} of JSON, ${multiple(speedOf(result))} its speed`}</title>
                <line x1={cx} x2="100%" y1={cy} y2={cy} />
                <svg x="100%" aria-hidden="true">
                  <line x2="14" y1={cy} y2={labelYs[index]} />
                  <text x="18" y={labelYs[index] + 4}>
                    {labelOf(result)}
                  </text>
                </svg>
                <circle class="bar" cx={cx} cy={cy} r="5" />
              </g>
            );
          })}
        </svg>
      </div>
    </figure>
  );
}

/** Moves sorted heights apart until labels fit: halfway between pushing them all down and all up. */
function spread(wanted: number[]): number[] {
  const last = wanted.length - 1;
  return wanted.map((_, index) => {
    const pushed = wanted.map((y, other) => y + (index - other) * LABEL_HEIGHT);
    const middle = (Math.max(...pushed.slice(0, index + 1)) + Math.min(...pushed.slice(index))) / 2;
    return Math.min(Math.max(middle, index * LABEL_HEIGHT), HEIGHT - (last - index) * LABEL_HEIGHT);
  });
}
