// Finds for each number the scale on which it is a small integer.

import { POWERS_OF_TEN } from "../coder/range.ts";
import { Scale } from "../model/places.ts";
import { floatsBetween, integerIn, placesOf } from "../numbers.ts";
import { MAX_RANGE, Unit } from "../tags.ts";
import { bySize, groupBy, spread } from "./costs.ts";
import type { Sighting } from "./survey.ts";

// By its digits, as an integer: how large a decimal may be that a float of 32 bits is taken for, or one that a float
// misses by `MAX_SLACK` at most. Larger ones fit by chance.
const MAX_ROUNDED = 1e6;
const MAX_NEAR = 1e12;
const MAX_SLACK = 32;
const LONG_DECIMAL = 1e10;
/** Above this product of its two parts, a fraction fits any float by chance. */
const MAX_FRACTION = 2 ** 48;
const MAX_DIVISORS = 32;

const DATE = /* @__PURE__ */ new Scale(Unit.Date);
const BIGINT = /* @__PURE__ */ new Scale(Unit.BigInt);
const WHOLE_FLOAT = /* @__PURE__ */ new Scale(Unit.WholeFloat);
const FLOAT32 = /* @__PURE__ */ new Scale(Unit.Float32);
const FLOAT64 = /* @__PURE__ */ new Scale(Unit.Float64);

const numberOf = ({ value }: Sighting) => value as number;

export function scalesOf(sightings: Sighting[]): Map<Sighting, Scale> {
  const scales = new Map<Sighting, Scale>();

  /** Gives the numbers that it leaves. A decimal that happens to end in zero joins those with one more place. */
  function takeDecimals(
    numbers: Sighting[],
    least: number,
    placesIn: (value: number) => number,
    scaleFor: (divisor: number, group: Sighting[]) => Scale,
  ) {
    const groups = groupBy(numbers, (sighting) => placesIn(numberOf(sighting)));
    const rest = groups.get(-1) ?? [];
    groups.delete(-1);
    if (numbers.length - rest.length < least) return numbers;
    let wider = FLOAT64;
    for (const [places, group] of [...groups].sort((a, b) => b[0] - a[0])) {
      const own = scaleFor(POWERS_OF_TEN[places], group);
      if (group.length >= (groups.get(places + 1)?.length ?? 0) / 3) wider = own;
      for (const sighting of group) {
        scales.set(sighting, Math.abs(integerIn(wider, numberOf(sighting))) < MAX_RANGE ? wider : own);
      }
    }
    return rest;
  }

  let rest = sightings.filter(({ value }) => typeof value === "number");
  for (const sighting of sightings) {
    const { value } = sighting;
    if (typeof value !== "number")
      scales.set(sighting, typeof value === "bigint" ? BIGINT : value instanceof Date ? DATE : WHOLE_FLOAT);
  }
  const probes = spread(rest, 64);
  const areFloats = probes.filter((sighting) => placesOf(numberOf(sighting)) < 0).length > probes.length / 4;
  rest = takeDecimals(
    rest,
    0,
    (value) => exactPlaces(value, areFloats),
    (divisor) => new Scale(Unit.Quotient, divisor),
  );
  // Some floats are like a decimal by chance, so these must be many.
  rest = takeDecimals(rest, rest.length / 2, roundedPlaces, (divisor) => new Scale(Unit.RoundedQuotient, divisor));
  rest = takeDecimals(rest, rest.length / 4, nearPlaces, (divisor, group) => {
    const slack = group.reduce((most, sighting) => Math.max(most, missOf(numberOf(sighting), divisor)), 1);
    return new Scale(Unit.Quotient, divisor, slack);
  });
  const fractions = commonFractions(rest.map(numberOf));
  for (const sighting of rest) {
    const value = numberOf(sighting);
    const fraction = fractions.find((scale) => Math.abs(integerIn(scale, value)) * scale.divisor < 16 * MAX_FRACTION);
    scales.set(sighting, fraction ?? (Math.fround(value) === value ? FLOAT32 : FLOAT64));
  }
  return scales;
}

/** Among floats with all their digits, a long decimal is one that happens to end in zeros. */
function exactPlaces(value: number, areFloats: boolean): number {
  const places = placesOf(value);
  const isLong = places > 0 && Math.abs(value * POWERS_OF_TEN[places]) >= LONG_DECIMAL;
  return isLong && (areFloats || Math.fround(value) === value) ? -1 : places;
}

function roundedPlaces(value: number): number {
  return Math.fround(value) !== value
    ? -1
    : POWERS_OF_TEN.findIndex((divisor) => {
        const integer = Math.floor(value * divisor + 0.5);
        return Math.abs(integer) < MAX_ROUNDED && Math.fround(integer / divisor) === value;
      });
}

function nearPlaces(value: number): number {
  for (let places = 0; Math.abs(value * POWERS_OF_TEN[places]) < MAX_NEAR; places++) {
    if (missOf(value, POWERS_OF_TEN[places]) <= MAX_SLACK) return places;
  }
  return -1;
}

/** How many floats lie between a number and the nearest quotient. */
function missOf(value: number, divisor: number): number {
  return Math.abs(floatsBetween(Math.floor(value * divisor + 0.5) / divisor, value));
}

/** The divisors that many of these share, as shares of one total or the minutes of an hour do. */
function commonFractions(values: number[]): Scale[] {
  const probes = spread([...new Set(values)], 512);
  const common = bySize(groupBy(probes, divisorOf)).filter(
    ([, { length }]) => length >= Math.max(3, probes.length / 128),
  );
  const divisors = common.slice(0, MAX_DIVISORS).map(([divisor]) => divisor);
  // A fraction in its lowest terms may hide the divisor that made it.
  return divisors
    .filter((divisor) => !divisors.some((other) => other > divisor && other % divisor === 0))
    .map((divisor) => new Scale(Unit.Quotient, divisor));
}

/** The least divisor that gives this number, by its continued fraction. */
function divisorOf(value: number): number | undefined {
  const size = Math.abs(value);
  let [earlier, divisor] = [0, 1];
  for (let rest = size % 1; divisor * Math.max(1, size * divisor) < MAX_FRACTION; rest = (1 / rest) % 1) {
    if (missOf(value, divisor) === 0) return divisor;
    [earlier, divisor] = [divisor, Math.floor(1 / rest) * divisor + earlier];
  }
  return undefined;
}
