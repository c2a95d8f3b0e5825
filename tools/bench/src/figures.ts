import { markdownTable } from "markdown-table";
import { DIRECTIONS, type Direction, type Race, type Times } from "./jobs/race.ts";

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** For each run, the geometric mean over the documents. */
export function meanByRun(documents: number[][]): number[] {
  const logSum = (run: number): number => documents.reduce((sum, runs) => sum + Math.log(runs[run]), 0);
  return (documents[0] ?? []).map((_, run) => Math.exp(logSum(run) / documents.length));
}

/** In each run, how many times as fast a contender was as the fastest of the others. Empty if either side failed. */
export function speedup(times: Times, name: string, others: string[], direction: Direction): number[] {
  const rivals = others.filter((other) => other in times).map((other) => times[other][direction]);
  if (!(name in times) || rivals.length === 0) return [];
  return times[name][direction].map((time, run) => Math.min(...rivals.map((runs) => runs[run])) / time);
}

/** `speedup` for each document on which both sides worked. */
export function speedups(race: Race, name: string, others: string[], direction: Direction): number[][] {
  const all = Object.values(race).map((times) => speedup(times, name, others, direction));
  return all.filter((runs) => runs.length > 0);
}

/** In each run, the lead over that rival whose mean is the best. */
export function leadOver(race: Race, name: string, rivals: string[], direction: Direction): number[] {
  const leads = rivals.map((rival) => meanByRun(speedups(race, name, [rival], direction)));
  return leads.filter((runs) => runs.length > 0).sort((a, b) => median(a) - median(b))[0] ?? [];
}

export function ratio(value: number | undefined): string {
  return value === undefined ? "-" : value.toFixed(2);
}

/** The middle run, and in brackets the lowest and the highest. */
export function withSpread(runs: number[]): string {
  return runs.length === 0 ? "-" : `${ratio(median(runs))} (${ratio(Math.min(...runs))}–${ratio(Math.max(...runs))})`;
}

export function bothWays(cell: (direction: Direction) => string): string {
  return DIRECTIONS.map(cell).join(" / ");
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB`;
}

/** What the manual shows, and what is only printed. */
export type Tables = [text: string, details?: string];

export function table(rows: string[][]): string {
  return markdownTable(rows, { align: rows[0].map((_, column) => (column ? "r" : "l")), alignDelimiters: false });
}
