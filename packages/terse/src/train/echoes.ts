// Finds the earlier places that a place repeats, whole or inside a longer string.

import { isInteger } from "@binjson/core/internal";
import { Kind, Part } from "../tags.ts";
import { bySize, flagCost, groupBy, log2, sum } from "./costs.ts";
import { type Column, latestOf, remembered, type Sighting, type Survey } from "./survey.ts";

const REACH = 300;
const MAX_SOURCES = 5;
const MAX_ECHOES = 6;
const MIN_ECHO_LENGTH = 3;
const MAX_LENGTH = 512;

export function echoText(value: unknown): string | undefined {
  const text = typeof value === "number" && isInteger(value) ? String(value) : value;
  return typeof text === "string" && text.length >= MIN_ECHO_LENGTH ? text : undefined;
}

/** The columns whose last values most often stand in these, the best first. */
export function findSources(sightings: Sighting[], survey: Survey): Column[] {
  const scores = new Map<Column, number>();
  for (const sighting of survey.probesOf(sightings)) {
    const { value, column } = sighting;
    const text = typeof value === "string" && value.length <= MAX_LENGTH ? value : undefined;
    for (const earlier of survey.before(sighting, REACH)) {
      const source = earlier.column as Column;
      const last = remembered(earlier);
      const part = text === undefined ? undefined : echoText(last);
      const score = last === value ? String(value).length + 1 : part && text?.includes(part) ? part.length : 0;
      if (score > 0 && source !== column?.owner) scores.set(source, (scores.get(source) ?? 0) + score);
    }
  }
  const ranked = [...scores].sort((a, b) => b[1] - a[1]);
  return ranked.slice(0, MAX_SOURCES).map(([source]) => source);
}

/** Offers the echoes that pay, and gives the sightings that none of them spells. */
export function learnEchoes(column: Column, sightings: Sighting[], survey: Survey): Sighting[] {
  const groups = groupBy(sightings, ({ value }) => value);
  const costs = new Map<unknown, number>();
  for (const [value, group] of groups) {
    // A guide often predicts a value that recurs, so an echo saves only part of its cost.
    const known = 0.6 * log2(sightings.length / group.length);
    const fresh = typeof value === "string" ? 8 + 2 * value.length : 2 + log2(2 + Math.abs(value as number));
    costs.set(value, survey.recurs(group) ? known + fresh / (group.length + 1) : fresh);
  }
  const sources = findSources(sightings, survey);
  let rest = sightings;
  for (let count = 0; count < MAX_ECHOES && rest.length > 0 && sources.length > 0; count++) {
    let best = { gain: 8 * survey.thrift, source: sources[0], frame: "", hits: [] as Sighting[] };
    for (const source of sources) {
      const earlier = latestOf(source, rest);
      let index = 0;
      const frames = groupBy(rest, ({ value }) => frameOf(value, remembered(earlier[index++])));
      for (const [frame, hits] of bySize(frames).slice(0, 3)) {
        const gain = sum(hits, ({ value }) => costs.get(value) as number) - flagCost(hits.length, rest.length);
        if (gain > best.gain && survey.recurs(hits)) best = { gain, source, frame, hits };
      }
    }
    if (best.hits.length === 0) break;
    const { source, frame, hits } = best;
    const [before, value] = frame === "" ? [] : (JSON.parse(frame) as string[]);
    const parts = [{ kind: Part.Echo, before, place: source, groups: [] }];
    const choice = frame === "" ? column.offer(Kind.Copy, { source }) : column.offer(Kind.Template, { parts, value });
    for (const hit of hits) hit.choice = choice;
    rest = rest.filter((sighting) => sighting.choice === undefined);
  }
  return rest;
}

/** The texts before and after the earlier value, as JSON. For a copy it is empty. */
function frameOf(value: unknown, earlier: string | number | undefined): string | undefined {
  if (value === earlier) return "";
  const part = echoText(earlier);
  if (part === undefined || typeof value !== "string" || value.length > MAX_LENGTH) return undefined;
  const at = value.indexOf(part);
  return at < 0 ? undefined : JSON.stringify([value.slice(0, at), value.slice(at + part.length)]);
}
