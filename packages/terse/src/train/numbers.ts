// Learns the numbers and dates of a place: frequent ones, ranges, and distances from an earlier number.

import { Choice } from "../model/places.ts";
import { nearestIn, placesOf } from "../numbers.ts";
import { Kind, MAX_RANGE, Unit } from "../tags.ts";
import { bySize, groupBy, log2 } from "./costs.ts";
import { type Cover, Coverer, costOf, driftOf, type Point } from "./ranges.ts";
import { type Column, latestOf, remembered, type Sighting, type Survey } from "./survey.ts";

const MAX_CONSTANTS = 1024;
const MAX_RANGES = 1024;

const REACH = 48;
const MAX_SOURCES = 2;

export function learnNumbers(column: Column, sightings: Sighting[], survey: Survey): void {
  if (sightings.length === 0) return;
  const units = unitsOf(sightings);
  const point = (sighting: Sighting): Point => ({
    integer: nearestIn(units.get(sighting) as Unit, numberOf(sighting)),
    sighting,
  });
  const drifts = driftOf(sightings.map((sighting) => ({ integer: numberOf(sighting), sighting }))) !== 0;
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
        typeof last === "number" ? own.integer - nearestIn(units.get(sighting) as Unit, last) : Number.NaN;
      if (Math.abs(distance) < MAX_RANGE && log2(Math.abs(distance) + 1) < bar)
        near.push({ integer: distance, sighting });
      else far.push(own);
    }
    const cover = (points: Point[], from?: Column) =>
      [...groupBy(points, ({ sighting }) => units.get(sighting))]
        .sort((a, b) => a[0] - b[0])
        .flatMap(([unit, alike]) => new Coverer(survey, unit, from).cover(alike));
    // A wide range of distances would catch what the narrow ranges of values are for.
    const distances = cover(near, source).filter(({ points }) => points.length > 0 || far.length < near.length / 50);
    return [...constants, ...distances, ...cover(far)];
  }

  let best = plan(drifts ? 0.2 : 0);
  const bar = costOf(best, sightings.length) / sightings.length;
  if (bar > 2 && sightings.length > 3) {
    for (const source of findNeighbours(sightings, units, bar, survey)) {
      const covers = plan(0.05, source, bar + 2);
      if (costOf(covers, sightings.length) + 0.25 * sightings.length < costOf(best, sightings.length)) best = covers;
    }
  }
  if (best.every(({ choice }) => choice.kind === Kind.Constant)) {
    const [[unit, alike]] = bySize(groupBy(sightings, (sighting) => units.get(sighting)));
    best.push(...new Coverer(survey, unit).surround(alike.map((sighting) => point(sighting).integer)));
  }
  for (const { choice, points, hope } of best.slice(0, MAX_CONSTANTS + MAX_RANGES)) {
    column.adopt(choice, hope);
    for (const { sighting } of points) sighting.choice = choice;
  }
}

function numberOf(sighting: Sighting): number {
  return remembered(sighting) as number;
}

/** A decimal that happens to end in zero joins those with one more place. */
function unitsOf(sightings: Sighting[]): Map<Sighting, Unit> {
  const groups = groupBy(sightings, ({ value }): Unit => {
    if (typeof value === "bigint") return Unit.BigInt;
    if (typeof value !== "number") return value instanceof Date ? Unit.Date : Unit.WholeFloat;
    const places = placesOf(value);
    if (places >= 0 && (places === 0 || Math.abs(nearestIn(places, value)) < 1e8)) return places;
    return Math.fround(value) === value ? Unit.Float32 : places < 0 ? Unit.Float64 : places;
  });
  const units = new Map<Sighting, Unit>();
  for (let unit: Unit = Unit.WholeFloat, wider: Unit = unit; unit >= 0; unit--) {
    const group = groups.get(unit) ?? [];
    const joins = unit < Unit.MostPlaces && group.length < (groups.get(unit + 1)?.length ?? 0) / 3;
    if (!joins) wider = unit;
    for (const sighting of group)
      units.set(sighting, Math.abs(nearestIn(wider, numberOf(sighting))) < 1e15 ? wider : unit);
  }
  return units;
}

/** The columns whose last numbers lie nearer to these than their usual cost in bits. */
function findNeighbours(sightings: Sighting[], units: Map<Sighting, Unit>, bar: number, survey: Survey): Column[] {
  const gains = new Map<Column, number>();
  const probes = survey.probesOf(sightings);
  for (const sighting of probes) {
    const unit = units.get(sighting) as Unit;
    for (const earlier of survey.before(sighting, REACH)) {
      const last = remembered(earlier);
      if (typeof last !== "number" || !Number.isFinite(last)) continue;
      const gain = bar - log2(Math.abs(nearestIn(unit, numberOf(sighting)) - nearestIn(unit, last)) + 1);
      gains.set(earlier.column as Column, (gains.get(earlier.column as Column) ?? 0) + Math.max(0, gain));
    }
  }
  const ranked = [...gains].filter(([, gain]) => gain > probes.length / 2).sort((a, b) => b[1] - a[1]);
  return ranked.slice(0, MAX_SOURCES).map(([source]) => source);
}
