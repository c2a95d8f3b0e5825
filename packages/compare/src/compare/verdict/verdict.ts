import { multiple } from "../../base/words.ts";
import type { Use } from "../../encode/link.ts";
import { type FormatName, formatNamed } from "../../formats/table.ts";
import type { Trials } from "../measure/compare.ts";
import { type Comparison, isBaseline, type Method, type Speed, sizeWith } from "../measure/results.ts";
import { type Choice, choose, isFeed, isPortable, methodFor, type Situation, sizeOfEach } from "./choose.ts";
import { codeFor } from "./code.ts";
import { reasonFor, withMethod } from "./reason.ts";

export interface Verdict {
  format: FormatName;
  /** It is `none` for a format that is a compressor itself. */
  compression: Method;
  /** Under that compression, with what both sides share. */
  bytes: number;
  /** Whether most languages read the format. */
  portable: boolean;
  reason: string;
  /** A module that exports `encode` and `decode`. The compression is the caller's. */
  code: string;
  use: Use;
  /** For messages and sockets: the mean size of a later message, without what is shared. */
  bytesPerMessage?: number;
  /** After so many messages, the saving over JSON has paid for what is shared. */
  breakEven?: number;
  /** As a multiple of JSON's, with the compression on both sides. */
  speed?: Speed;
}

/** What the user asks for, and how the answer can point back to that. */
export interface Question extends Omit<Situation, "use"> {
  /** What `binjson train` needs to read the same messages. */
  inputArguments: string[];
  /** How to ask without compression, such as `ask again with --compression none`. */
  howToTurnOff: string;
  /** How to get more messages out of the input, if there is a way. */
  howToGetMore?: string;
}

export function verdictOn({ comparison, use, rarities }: Trials, question: Question): Verdict {
  const situation = { ...question, use, hasDecimals: rarities.has("decimal") };
  const choice = choose(comparison, situation);
  const { pick } = choice;
  const format = formatNamed(pick.format);
  const compression = methodFor(pick, situation);
  const breakEven = breakEvenOf(choice, comparison, situation);
  return {
    format: pick.format,
    compression,
    bytes: sizeWith(compression, pick),
    portable: isPortable(format),
    reason: reasonFor(choice, comparison, situation, breakEven),
    code: codeFor(format, { use, areMany: comparison.messages > 1, rarities, inputArguments: question.inputArguments }),
    use,
    ...(isFeed(comparison, situation) && { bytesPerMessage: sizeOfEach(pick, situation) }),
    ...(breakEven !== undefined && { breakEven }),
  };
}

function breakEvenOf({ json, pick }: Choice, comparison: Comparison, situation: Situation): number | undefined {
  const [before, after] = [json, pick].map((result) =>
    isFeed(comparison, situation)
      ? sizeOfEach(result, situation)
      : (sizeWith(methodFor(result, situation), result) - result.sharedBytes) / comparison.messages,
  );
  return pick.sharedBytes > 0 && after < before ? Math.ceil(pick.sharedBytes / (before - after)) : undefined;
}

export function withSpeed(verdict: Verdict, speed: Speed, runtime: string, compression: Method): Verdict {
  const included = compression === "none" ? "" : `, ${compression} included`;
  const times = `writes at ${multiple(speed.encode)} and reads at ${multiple(speed.decode)} JSON's speed`;
  return { ...verdict, reason: `${verdict.reason} In ${runtime}, ${verdict.format} ${times}${included}.`, speed };
}

export function headlineOf({ format, compression, use }: Verdict): string {
  return `${isBaseline({ format }) ? "Keep JSON" : `Use ${format}`}${withMethod(compression, use)}`;
}
