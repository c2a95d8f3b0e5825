import { markdownTable } from "markdown-table";
import { type Contender, json } from "./contenders.ts";
import { DIRECTIONS, type Direction, type Timing, type Timings } from "./measure.ts";

/** By document. */
export type Results = Map<string, Timings>;

type Pick = (timing: Timing) => number;

/** Other work on the machine only ever adds time, so the best round is the truest. */
function best({ rounds }: Timing): number {
  return Math.min(...rounds);
}

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** How many times as fast as `other` a contender was on each document, or `undefined` where either failed. */
function speedups(
  results: Results,
  name: string,
  other: string,
  direction: Direction,
  pick: Pick,
): (number | undefined)[] {
  return [...results.values()].map((timings) => {
    const [own, others] = [timings.get(name), timings.get(other)];
    return own && others && pick(others[direction]) / pick(own[direction]);
  });
}

function meanSpeedup(...args: Parameters<typeof speedups>): number {
  return geometricMean(speedups(...args).filter((ratio) => ratio !== undefined));
}

function figure(ratio: number | undefined): string {
  return ratio === undefined || Number.isNaN(ratio) ? "fails" : ratio.toFixed(2);
}

/** The mean, and in brackets the middle half of the means of single rounds. */
function meanWithSpread(results: Results, name: string, other: string, direction: Direction): string {
  const rounds = [...results.values()][0].get(json.name)?.[direction].rounds ?? [];
  const byRound = rounds.map((_, round) =>
    meanSpeedup(results, name, other, direction, (timing) => timing.rounds[round]),
  );
  byRound.sort((a, b) => a - b);
  const quarter = byRound.length >> 2;
  const spread = `${figure(byRound[quarter])}–${figure(byRound[byRound.length - 1 - quarter])}`;
  return `${figure(meanSpeedup(results, name, other, direction, best))} (${spread})`;
}

function section(title: string, rows: string[][]): string {
  return `### ${title}\n\n${markdownTable(rows, { align: rows[0].map((_, column) => (column ? "r" : "l")) })}\n`;
}

function summary(results: Results, contenders: Contender[]): string {
  return section("Speed as a multiple of JSON", [
    ["Library", "Encode", "Decode", "First encode", "First decode", "Documents"],
    ...contenders.map(({ name }) => [
      name,
      ...DIRECTIONS.map((direction) => meanWithSpread(results, name, json.name, direction)),
      ...DIRECTIONS.map((direction) => figure(meanSpeedup(results, name, json.name, direction, ({ cold }) => cold))),
      `${[...results.values()].filter((timings) => timings.has(name)).length} of ${results.size}`,
    ]),
  ]);
}

function againstPeers(results: Results, ours: Contender[], peers: Contender[]): string {
  const pairs = ours.flatMap((own) =>
    peers.filter((peer) => peer.wire === own.wire).map((peer) => [own.name, peer.name]),
  );
  return section("Speed as a multiple of each peer", [
    ["Peer", "Encode", "Decode", "Worst encode", "Worst decode"],
    ...pairs.map(([own, peer]) => [
      peer,
      ...DIRECTIONS.map((direction) => meanWithSpread(results, own, peer, direction)),
      ...DIRECTIONS.map((direction) =>
        figure(Math.min(...speedups(results, own, peer, direction, best).filter((ratio) => ratio !== undefined))),
      ),
    ]),
  ]);
}

function byDocument(results: Results, contenders: Contender[], direction: Direction): string {
  return section(`Each document, ${direction}, as a multiple of JSON`, [
    ["Library", ...results.keys()],
    ...contenders.map(({ name }) => [name, ...speedups(results, name, json.name, direction, best).map(figure)]),
  ]);
}

export function report(results: Results, ours: Contender[], peers: Contender[]): string {
  const all = [...ours, ...peers];
  const details = DIRECTIONS.map((direction) => byDocument(results, all, direction));
  return [summary(results, all), againstPeers(results, ours, peers), ...details].join("\n");
}
