import { scaleLog } from "d3-scale";
import type { VNode } from "preact";
import { multiple } from "../../../base/words.ts";
import { isBaseline, type Measurement } from "../../measure/results.ts";
import { across, labelOf, toneOf } from "./rows.tsx";

interface SpeedChartProps {
  results: Measurement[];
  sizeOf(result: Measurement): number;
  winner: string;
}

/** Each scale is fixed, with JSON in its middle, so that an outlier runs into the edge and squeezes no other. */
const SIZE = /* @__PURE__ */ scaleLog([1 / 2, 2], [0, 1]).clamp(true);
const SPEED = /* @__PURE__ */ scaleLog([1 / 4, 4], [0, 1]).clamp(true);

/** A row for each format, smallest first, so that no label needs a line to find its mark. */
export function SpeedChart({ results, sizeOf, winner }: SpeedChartProps): VNode {
  const [json] = results.filter(isBaseline);
  const shareOf = (result: Measurement): number => sizeOf(result) / sizeOf(json);
  return (
    <figure>
      <table class="tradeoff">
        <thead>
          <tr>
            {["format", "size", "encoding", "decoding"].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {results
            .filter((result) => !Number.isNaN(shareOf(result)))
            .sort((a, b) => shareOf(a) - shareOf(b))
            .map((result) => {
              const [share, { encode = 1, decode = 1 } = {}] = [shareOf(result), result.speed];
              return (
                <tr key={result.format} class={toneOf(result, winner)}>
                  <th scope="row">{labelOf(result)}</th>
                  <Gauge at={SIZE(share)} isBetter={share < 1} text={`${Math.round(share * 100)}%`} />
                  <Gauge at={SPEED(encode)} isBetter={encode > 1} text={multiple(encode)} />
                  <Gauge at={SPEED(decode)} isBetter={decode > 1} text={multiple(decode)} />
                </tr>
              );
            })}
        </tbody>
      </table>
    </figure>
  );
}

/** A bar from the middle to `at`. Its figure stands on the other side. */
function Gauge({ at, isBetter, text }: { at: number; isBetter: boolean; text: string }): VNode {
  return (
    <td class={`gauge ${at < 0.5 ? "low" : "high"}`}>
      <div>
        <i class={isBetter ? "better" : "worse"} style={`width: ${across(Math.abs(at - 0.5))}`} />
        <span>{text}</span>
      </div>
    </td>
  );
}
