import type { Use } from "../../encode/link.ts";
import type { Format } from "../../formats/format.ts";
import { findFormat, formatNamed, formatNames } from "../../formats/table.ts";
import {
  type Comparison,
  isBaseline,
  isMeasured,
  type Measurement,
  type Method,
  sizeWith,
} from "../measure/results.ts";

/** What a format asks of its users, from the least to the most. */
export enum Rung {
  Json,
  Standard,
  SelfContained,
  StandardWithState,
  SharedState,
}

/** A step up must save at least this share. */
export const MIN_SAVING = 0.1;

export interface Situation {
  use: Use;
  compression: Method;
  portable?: boolean;
}

export interface Choice {
  json: Measurement;
  pick: Measurement;
  /** The smallest of those that were passed over, if it is smaller than the pick. */
  rival: Measurement | undefined;
}

export function isPortable({ isText, readers }: Format): boolean {
  return isText === true || readers !== undefined;
}

export function rungOf(row: Format, messages: number, use: Use): Rung {
  if (row.isText) return Rung.Json;
  const hasState = row.shares || (row.remembers && messages > 1 && use !== "messages");
  if (row.readers) return hasState ? Rung.StandardWithState : Rung.Standard;
  return hasState ? Rung.SharedState : Rung.SelfContained;
}

/** A format that is a compressor itself would only grow in another. */
export function methodFor({ format }: Measurement, { compression }: Situation): Method {
  return findFormat(format)?.memorizes ? "none" : compression;
}

/** Whether the messages are a sample of a feed that goes on, so that what counts is the size of a further one. */
export function isFeed({ results }: Pick<Comparison, "results">, { use }: Situation): boolean {
  return use !== "file" && results.some((result) => "later" in result);
}

/** The mean size of a later message, without what is shared. */
export function sizeOfEach(result: Measurement, situation: Situation): number {
  const method = methodFor(result, situation);
  const size = result.later?.[method === "none" ? "bytes" : method];
  return (size ?? Number.NaN) / (result.later?.messages ?? 1);
}

/** The figure by which a format is judged, or `NaN` if it has none. */
export function judgeFor(
  comparison: Pick<Comparison, "results">,
  situation: Situation,
): (result: Measurement) => number {
  if (isFeed(comparison, situation)) return (result) => sizeOfEach(result, situation);
  return (result) => sizeWith(methodFor(result, situation), result);
}

/** Climbs from JSON to the smallest lossless format of each rung, where that step pays. A user's own is on no rung. */
export function choose(comparison: Comparison, situation: Situation): Choice {
  const measured = comparison.results.filter(isMeasured);
  const [json] = measured.filter(isBaseline);
  const sizeOf = judgeFor(comparison, situation);
  const inAll = (result: Measurement): number => sizeWith(methodFor(result, situation), result) - result.sharedBytes;
  // A format that gains on the last messages but loses on all of them is no safe advice.
  const isSafe = (result: Measurement): boolean => !json.lossless || inAll(result) <= inAll(json);
  const candidates = measured
    .filter(
      (result) => result.lossless && isOnOffer(result, situation) && !Number.isNaN(sizeOf(result)) && isSafe(result),
    )
    .sort((a, b) => sizeOf(a) - sizeOf(b) || formatNames.indexOf(a.format) - formatNames.indexOf(b.format));
  let pick = json;
  for (let rung = Rung.Standard; rung <= Rung.SharedState; rung++) {
    const best = candidates.find(
      ({ format }) => rungOf(formatNamed(format), comparison.messages, situation.use) === rung,
    );
    if (best && (!pick.lossless || sizeOf(best) <= (1 - MIN_SAVING) * sizeOf(pick))) pick = best;
  }
  return { json, pick, rival: candidates.find((result) => sizeOf(result) < sizeOf(pick)) };
}

/** Whether the format could be picked, if it kept every value. */
export function isOnOffer({ format, heldOut }: Measurement, { portable }: Situation): boolean {
  const row = findFormat(format);
  if (!row) return false;
  return (!portable || isPortable(row)) && (!row.shares || heldOut !== undefined);
}
