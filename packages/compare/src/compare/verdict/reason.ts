import { counted, grouped, mean, percent } from "../../base/words.ts";
import type { Use } from "../../encode/link.ts";
import type { Format } from "../../formats/format.ts";
import { PARTS } from "../../formats/parts.ts";
import { findFormat, formatNamed } from "../../formats/table.ts";
import { MIN_MESSAGES } from "../../learn/recent.ts";
import { type Comparison, isMeasured, type Measurement, type Method } from "../measure/results.ts";
import {
  type Choice,
  choose,
  isFeed,
  isOnOffer,
  isPortable,
  judgeFor,
  MIN_SAVING,
  methodFor,
  Rung,
  rungOf,
  type Situation,
} from "./choose.ts";

/** On fewer later messages, the mean of further ones is often a tenth or more away. */
const FIRM_FROM = 100;

interface Asked extends Situation {
  howToTurnOff: string;
  howToGetMore?: string;
  hasDecimals: boolean;
}

/** What a compression is called where it is used. */
export function methodName(method: Method, use: Use): string {
  return use === "socket" && method === "gzip" ? "permessage-deflate" : method;
}

export function withMethod(method: Method, use: Use): string {
  return method === "none" ? "" : ` with ${methodName(method, use)}`;
}

/** What the pick saves and asks, and what came close. Each figure is one that the table shows. */
export function reasonFor(choice: Choice, comparison: Comparison, asked: Asked, breakEven?: number): string {
  const { json, pick, rival } = choice;
  const { use, compression } = asked;
  const format = formatNamed(pick.format);
  const sizeOf = judgeFor(comparison, asked);
  const asFeed = isFeed(comparison, asked);
  const inAll = use !== "file" && comparison.messages > 1 ? " in all" : "";
  const spelled = (size: number): string =>
    asFeed ? `${mean(size)} bytes a message` : `${counted(size, "byte")}${inAll}`;
  const against = (result: Measurement, other: Measurement): string => {
    const saving = 1 - sizeOf(result) / sizeOf(other);
    return saving < 0 ? `${percent(-saving)} more` : `${percent(saving)} less`;
  };

  function saving(): string {
    const size = `${!asFeed && comparison.sampled !== undefined ? "about " : ""}${spelled(sizeOf(pick))}`;
    return `It takes ${size}${pick === json ? "" : `, ${against(pick, json)} than JSON${withMethod(compression, use)}`}.`;
  }

  function sharing(): string | undefined {
    if (!format.shares) return undefined;
    const paid =
      breakEven === undefined ? "" : `, which will have paid for themselves after ${counted(breakEven, "message")}`;
    return `Both sides need the same ${PARTS[format.shares].noun} of ${grouped(pick.sharedBytes)} bytes${paid}.`;
  }

  function passedOver(): string | undefined {
    if (rival === undefined) return undefined;
    const share = 1 - sizeOf(rival) / sizeOf(pick);
    return `${rival.format} would save ${share < 0.001 ? "a few bytes" : percent(share)} more, too little to pay for a switch.`;
  }

  function lossyRival(): string | undefined {
    const [smallest] = comparison.results
      .filter(isMeasured)
      .filter(
        (result) => !result.lossless && isOnOffer(result, asked) && sizeOf(result) <= (1 - MIN_SAVING) * sizeOf(pick),
      )
      .sort((a, b) => sizeOf(a) - sizeOf(b));
    return smallest && `${smallest.format} would take ${spelled(sizeOf(smallest))}, but changes a value.`;
  }

  function portableChoice(): string {
    const { pick: portable } = choose(comparison, { ...asked, portable: true });
    const size = spelled(sizeOf(portable));
    const named =
      portable === json ? `JSON, at ${size}` : `${portable.format}, at ${size} (${against(portable, json)} than JSON)`;
    return `The best portable choice is ${named}.`;
  }

  /** Small messages gain less by compression than its headers cost. */
  function betterWithout(): string | undefined {
    const bare = { ...asked, compression: "none" } as const;
    const { pick: plain } = choose(comparison, bare);
    const size = judgeFor(comparison, bare)(plain);
    if (size >= (plain === pick ? 1 : 1 - MIN_SAVING) * sizeOf(pick)) return undefined;
    const smaller = `${plain === pick ? "it" : plain.format} takes only ${spelled(size)}`;
    return `Without ${methodName(compression, use)}, ${smaller}: if you can turn that off, ${asked.howToTurnOff}.`;
  }

  return [
    saving(),
    !json.lossless && pick !== json && "JSON would change a value.",
    !pick.lossless && "No format that was measured keeps every value.",
    demandsOf(format, comparison.messages, use),
    sharing(),
    methodFor(pick, asked) !== compression && `It is compressed already, so leave ${methodName(compression, use)} off.`,
    passedOver(),
    lossyRival(),
    format.holdsDecimals &&
      asked.hasDecimals &&
      "The long decimals stay whole in its text, but JSON.parse rounds them.",
    !isPortable(format) && portableChoice(),
    betterWithout(),
    json.later === undefined && tooFew(comparison, asked),
    (asFeed || format.shares) &&
      pick.later &&
      pick.later.messages < FIRM_FROM &&
      `These figures are rough, since they rest on ${counted(pick.later.messages, "later message")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function tooFew({ messages, results }: Comparison, { howToGetMore }: Asked): string | undefined {
  if (!results.some(({ format }) => findFormat(format)?.shares)) return undefined;
  const needed = messages < MIN_MESSAGES ? `that takes ${MIN_MESSAGES}` : "these are so large that only a few are kept";
  return `There are too few messages to tell what training would save: ${needed}${howToGetMore ? `; ${howToGetMore}` : ""}.`;
}

function demandsOf(row: Format, messages: number, use: Use): string {
  const rung = rungOf(row, messages, use);
  if (rung === Rung.Json) return "Everything reads it, and it needs no library.";
  if (rung === Rung.StandardWithState)
    return `It is JSON, deflated with a preset dictionary, and needs only ${row.readers}.`;
  const needs = `It needs the package ${row.package}`;
  if (rung === Rung.Standard) return `It is a standard, with ${row.readers}. ${needs}.`;
  const few = "Few programs outside JavaScript read it.";
  if (row.shares)
    return `${few} ${needs}.${row.shares === "template" ? " A message of another shape is refused." : ""}`;
  if (rung === Rung.SharedState) return `${few} ${needs}, and a reader that sees every message in order.`;
  const isGathered = row.Gatherer && messages > 1 && use === "file";
  return `${few} ${needs}${isGathered ? ", and messages written in batches" : ""}, but no shared state.`;
}
