import type { Format } from "../../formats/format.ts";
import { formatNamed, formatNames } from "../../formats/table.ts";
import type { Delivery } from "../measure/link.ts";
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
  SharedState,
}

/** A step up must save at least this share. */
export const MIN_SAVING = 0.1;

export interface Situation {
  compression: Method;
  portable: boolean;
  delivery: Delivery;
}

export interface Choice {
  json: Measurement;
  pick: Measurement;
  /** The pick among the formats that most languages read. */
  portable: Measurement;
  /** The smallest of those that were passed over, if it is smaller than the pick. */
  rival: Measurement | undefined;
}

export function rungOf(row: Format, messages: number, delivery: Delivery): Rung {
  if (row.isText) return Rung.Json;
  if (row.readers) return Rung.Standard;
  return row.shares || (row.remembers && messages > 1 && delivery !== "set") ? Rung.SharedState : Rung.SelfContained;
}

/** Climbs from JSON to the smallest lossless format of each rung, where that step pays. A user's own is on no rung. */
export function choose({ results, messages }: Comparison, { compression, portable, delivery }: Situation): Choice {
  const measured = results.filter(isMeasured);
  const [json] = measured.filter(isBaseline);
  // A dictionary is worth no more than it is on the messages that it has not seen.
  const sizeOf = (result: Measurement): number =>
    sizeWith(compression, result) * Math.max(1, (result.heldOut?.ratio ?? 0) / (result.bytes / json.bytes) || 1);
  const top = portable ? Rung.Standard : Rung.SharedState;
  const rungIs = ({ format }: Measurement): Rung => rungOf(formatNamed(format), messages, delivery);
  const candidates = measured
    .filter((result) => result.lossless && formatNames.includes(result.format) && rungIs(result) <= top)
    .sort((a, b) => sizeOf(a) - sizeOf(b) || formatNames.indexOf(a.format) - formatNames.indexOf(b.format));
  const picks = [json];
  for (let rung = Rung.Standard; rung <= top; rung++) {
    const [best, last] = [candidates.find((result) => rungIs(result) === rung), picks[rung - 1]];
    picks.push(best && sizeOf(best) <= (1 - MIN_SAVING) * sizeOf(last) ? best : last);
  }
  const pick = picks[top];
  const rival = candidates.find((result) => sizeOf(result) < sizeOf(pick));
  return { json, pick, portable: picks[Rung.Standard], rival };
}
