// Learns the numbers and dates of a place: frequent ones, ranges, and distances from an earlier number.

import { Choice, type Scale } from "../model/places.ts";
import { nearestIn } from "../numbers.ts";
import { Kind, MAX_RANGE } from "../tags.ts";
import { bySize, groupBy, log2 } from "./costs.ts";
import { type Cover, Coverer, costOf, driftOf, type Point } from "./ranges.ts";
import { scalesOf } from "./scales.ts";
import { type Column, latestOf, remembered, type Sighting, type Survey } from "./survey.ts";

const MAX_CONSTANTS = 1024;
const MAX_RANGES = 1024;
const REACH = 48;
const MAX_SOURCES = 2;

export function learnNumbers(column: Column, sightings: Sighting[], survey: Survey): void {
  if (sightings.length === 0) return;
  const scales = scalesOf(sightings);
  const pointAt = (integer: number, sighting: Sighting): Point => ({ integer, sighting, block: sighting.block });
  const point = (sighting: Sighting) => pointAt(nearestIn(scales.get(sighting) as Scale, numberOf(sighting)), sighting);
  const drifts = driftOf(sightings.map((sighting) => pointAt(numberOf(sighting), sighting))) !== 0;
  const groups = bySize(groupBy(sightings, ({ value }) => (typeof value === "number" ? value : undefined)));

  /** The covers if the values with this share are constants, and the others count from `source` where that is near. */
  function plan(share: number, source?: Column, bar = 0): Cover[] {
    const least = Math.max(groups.length < 3 ? 1 : 3, share * sightings.length);
    const frequent = groups
      .filter(([, group]) => group.length >= least && survey.recurs(group))
      .slice(0, MAX_CONSTANTS);
    const constants = frequent.map(([value, group]) => {
      return { choice: Object.assign(new Choice(Kind.Constant), { value }), points: group.map(point), hope: 0 };
    });
    const values = new Set<unknown>(frequent.map(([value]) => value));
    const rest = sightings.filter(({ value }) => !values.has(value));
    const earlier = source ? latestOf(source, rest).map(remembered) : [];
    const [near, far]: Point[][] = [[], []];
    for (const [index, sighting] of rest.entries()) {
      const [own, last] = [point(sighting), earlier[index]];
      const distance =
        typeof last === "number" ? own.integer - nearestIn(scales.get(sighting) as Scale, last) : Number.NaN;
      if (Math.abs(distance) < MAX_RANGE && log2(Math.abs(distance) + 1) < bar) near.push(pointAt(distance, sighting));
      else far.push(own);
    }
    const cover = (points: Point[], from?: Column) =>
      [...groupBy(points, ({ sighting }) => scales.get(sighting))]
        .sort((a, b) => a[0].unit - b[0].unit || a[0].slack - b[0].slack || a[0].divisor - b[0].divisor)
        .flatMap(([scale, alike]) => new Coverer(survey, scale, from).cover(alike));
    // A wide range of distances would catch what the narrow ranges of values are for.
    const distances = cover(near, source).filter(({ points }) => points.length > 0 || far.length < near.length / 50);
    return [...constants, ...distances, ...cover(far)];
  }

  let best = plan(drifts ? 0.2 : 0);
  const bar = costOf(best, sightings.length) / sightings.length;
  if (bar > 2 && sightings.length > 3) {
    for (const source of findNeighbours(sightings, scales, bar, survey)) {
      const covers = plan(0.05, source, bar + 2);
      if (costOf(covers, sightings.length) + 0.25 * sightings.length < costOf(best, sightings.length)) best = covers;
    }
  }
  if (best.every(({ choice }) => choice.kind === Kind.Constant)) {
    const [[scale, alike]] = bySize(groupBy(sightings, (sighting) => scales.get(sighting)));
    best.push(...new Coverer(survey, scale).surround(alike.map((sighting) => point(sighting).integer)));
  }
  for (const { choice, points, hope } of best.slice(0, MAX_CONSTANTS + MAX_RANGES)) {
    column.adopt(choice, hope);
    for (const { sighting } of points) sighting.choice = choice;
  }
}

function numberOf(sighting: Sighting): number {
  return remembered(sighting) as number;
}

/** The columns whose last numbers lie nearer to these than their usual cost in bits. */
function findNeighbours(sightings: Sighting[], scales: Map<Sighting, Scale>, bar: number, survey: Survey): Column[] {
  const gains = new Map<Column, number>();
  const probes = survey.probesOf(sightings);
  for (const sighting of probes) {
    const scale = scales.get(sighting) as Scale;
    for (const earlier of survey.before(sighting, REACH)) {
      const last = remembered(earlier);
      if (typeof last !== "number" || !Number.isFinite(last)) continue;
      const gain = bar - log2(Math.abs(nearestIn(scale, numberOf(sighting)) - nearestIn(scale, last)) + 1);
      gains.set(earlier.column as Column, (gains.get(earlier.column as Column) ?? 0) + Math.max(0, gain));
    }
  }
  const ranked = [...gains].filter(([, gain]) => gain > probes.length / 2).sort((a, b) => b[1] - a[1]);
  return ranked.slice(0, MAX_SOURCES).map(([source]) => source);
}
