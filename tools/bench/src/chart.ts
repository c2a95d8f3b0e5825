import { scaleLinear } from "d3-scale";
import { json, peersOf } from "./contenders.ts";
import { meanByRun, median, speedups } from "./figures.ts";
import { DIRECTIONS } from "./jobs/race.ts";
import type { Races } from "./sections/speed.ts";

const [LABEL_WIDTH, PANEL_WIDTH, ROW_HEIGHT, TOP] = [150, 290, 22, 36];

/** Bars of speed against JSON: ours in blue, peers in grey. All labels are the benchmark's own names. */
export function speedChart(races: Races): string {
  const rows = [...races].flatMap(([wire, race]) =>
    [wire, ...peersOf(wire)].map((name) => ({
      name,
      color: name === wire ? "#2563eb" : "#9ca3af",
      speeds: DIRECTIONS.map((direction) => median(meanByRun(speedups(race, name, [json.name], direction))) ?? 0),
    })),
  );
  const x = scaleLinear([0, Math.max(...rows.flatMap(({ speeds }) => speeds))], [0, PANEL_WIDTH - 50]);
  const [width, height] = [LABEL_WIDTH + 2 * PANEL_WIDTH, TOP + rows.length * ROW_HEIGHT + 24];
  const y = (row: number): number => TOP + row * ROW_HEIGHT;
  const panels = DIRECTIONS.flatMap((direction, panel) => {
    const left = LABEL_WIDTH + panel * PANEL_WIDTH;
    const at = (speed: number): number => Math.round(left + x(speed));
    return [
      `<text x="${left}" y="22" font-weight="bold">${direction}, times as fast as JSON</text>`,
      `<path d="M${at(1)} ${TOP - 4}V${y(rows.length)}" stroke="#d1d5db"/>`,
      `<text x="${at(1)}" y="${y(rows.length) + 14}" text-anchor="middle" fill="#6b7280">JSON</text>`,
      ...rows.flatMap(({ color, speeds }, row) => [
        `<rect x="${left}" y="${y(row)}" width="${at(speeds[panel]) - left}" height="16" rx="2" fill="${color}"/>`,
        `<text x="${at(speeds[panel]) + 5}" y="${y(row) + 13}">${speeds[panel].toFixed(1)}</text>`,
      ]),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="13" fill="#111827">`,
    "<title>Speed of each library as a multiple of JSON</title>",
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...rows.map(({ name }, row) => `<text x="${LABEL_WIDTH - 8}" y="${y(row) + 13}" text-anchor="end">${name}</text>`),
    ...panels,
    "</svg>\n",
  ].join("\n");
}
