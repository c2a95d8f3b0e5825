import { counted, multiple, percent } from "../../base/words.ts";
import type { Format } from "../../formats/format.ts";
import { type FormatName, formatNamed } from "../../formats/table.ts";
import {
  type Comparison,
  isBaseline,
  type Measurement,
  type Method,
  type Speed,
  sizeWith,
} from "../measure/results.ts";
import { type Choice, choose, MIN_SAVING, Rung, rungOf, type Situation } from "./choose.ts";
import { codeFor } from "./code.ts";

export interface Verdict {
  format: FormatName;
  compression: Method;
  /** Under that compression, with what both sides share. */
  bytes: number;
  /** Whether most languages read the format. */
  portable: boolean;
  reason: string;
  /** A module that exports `encode` and `decode`. The compression is the caller's. */
  code: string;
  /** As a multiple of JSON's, with the compression on both sides. */
  speed?: Speed;
}

export function verdictOn(comparison: Comparison, situation: Situation, inputArguments: string[]): Verdict {
  const { compression, delivery } = situation;
  const choice = choose(comparison, situation);
  const format = formatNamed(choice.pick.format);
  const rung = rungOf(format, comparison.messages, delivery);
  const isSequence = comparison.messages > 1 && delivery !== "set";
  const mayGather = isSequence && delivery === "stream";
  const sentences = [
    savingOf(choice, compression, comparison.sampled !== undefined),
    demandsOf(format, rung, mayGather),
    rivalOf(choice, compression),
    rung > Rung.Standard && portableOf(choice, compression),
    betterWithout(choice, choose(comparison, { ...situation, compression: "none" }), compression),
  ];
  return {
    format: choice.pick.format,
    compression,
    bytes: sizeWith(compression, choice.pick),
    portable: rung <= Rung.Standard,
    reason: sentences.filter(Boolean).join(" "),
    code: codeFor(format, { isSequence, mayGather, inputArguments }),
  };
}

export function withSpeed(verdict: Verdict, speed: Speed, runtime: string): Verdict {
  const included = verdict.compression === "none" ? "" : `, ${verdict.compression} included`;
  const times = `writes at ${multiple(speed.encode)} and reads at ${multiple(speed.decode)} JSON's speed`;
  return { ...verdict, reason: `${verdict.reason} In ${runtime}, ${verdict.format} ${times}${included}.`, speed };
}

export function headlineOf({ format, compression }: Verdict): string {
  return `${isBaseline({ format }) ? "Keep JSON" : `Use ${format}`}${compression === "none" ? "" : ` with ${compression}`}`;
}

function less(result: Measurement, than: Measurement, compression: Method): string {
  return percent(1 - sizeWith(compression, result) / sizeWith(compression, than));
}

function savingOf({ pick, json }: Choice, compression: Method, isEstimate: boolean): string {
  const size = `${isEstimate ? "about " : ""}${counted(sizeWith(compression, pick), "byte")}`;
  const baseline = compression === "none" ? "JSON" : `JSON with ${compression}`;
  const saving = pick === json ? "" : `, ${less(pick, json, compression)} less than ${baseline}`;
  return `It takes ${size}${saving}.`;
}

/** Small messages gain less by compression than its headers cost. */
function betterWithout({ pick }: Choice, { pick: plain }: Choice, compression: Method): string | undefined {
  const [size, plainSize] = [sizeWith(compression, pick), sizeWith("none", plain)];
  if (plainSize >= (plain === pick ? 1 : 1 - MIN_SAVING) * size) return undefined;
  const smaller = `${plain === pick ? "it" : plain.format} takes only ${counted(plainSize, "byte")}`;
  return `Without ${compression}, ${smaller}: if you can turn that off, ask again with --compression none.`;
}

function demandsOf(row: Format, rung: Rung, mayGather: boolean): string {
  if (rung === Rung.Json) return "Everything reads it, and it needs no library.";
  const needs = `It needs the package ${row.package}`;
  if (rung === Rung.Standard) return `It is a standard, with ${row.readers}. ${needs}.`;
  const few = "Few programs outside JavaScript read it.";
  const fixed = row.shares === "template" ? " A message of another shape is refused." : "";
  if (row.shares) return `${few} ${needs}, and the same ${row.shares} on both sides, which the size includes.${fixed}`;
  if (rung === Rung.SharedState) return `${few} ${needs}, and a reader that sees every message in order.`;
  return `${few} ${needs}${row.Gatherer && mayGather ? ", and messages written in batches" : ""}, but no shared state.`;
}

function rivalOf({ pick, rival }: Choice, compression: Method): string | undefined {
  if (rival === undefined) return undefined;
  const saving = 1 - sizeWith(compression, rival) / sizeWith(compression, pick);
  // Only its held-out messages can have kept back a rival that saves enough.
  const why = saving < MIN_SAVING ? "too little to pay for a switch" : "but not on messages that it was not trained on";
  return `${rival.format} would save ${saving < 0.001 ? "a few bytes" : percent(saving)} more, ${why}.`;
}

function portableOf({ portable, json }: Choice, compression: Method): string {
  const size = counted(sizeWith(compression, portable), "byte");
  const choice =
    portable === json
      ? `JSON, at ${size}`
      : `${portable.format}, at ${size} (${less(portable, json, compression)} less than JSON)`;
  return `The best portable choice is ${choice}.`;
}
