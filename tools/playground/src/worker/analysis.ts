import {
  counted,
  filesOf,
  formatNamed,
  learn,
  moduleNameFor,
  percent,
  runTrials,
  type SharedFile,
  type Subject,
  type Table,
  type Trials,
  type Verdict,
  verdictOn,
} from "../compare.ts";
import { isSet, type Request, type Source, useOf } from "../request.ts";
import { compressorsFor } from "./compressors.ts";
import { type Content, explain, readSource } from "./read-source.ts";

export interface Analysis {
  table: Table;
  verdict: Verdict;
  /** The files that the verdict's code imports. */
  trained: SharedFile[];
  /** What was measured, in words. */
  extent: string;
}

/** What the page shows for a request. It has either a problem or an analysis. */
export interface Reading extends Pick<Content, "text" | "warnings" | "problem"> {
  analysis?: Analysis;
}

/** What the worker keeps, to encode the same data again. */
export interface Measured {
  /** What the name of each download starts with. */
  stem: string;
  messages: unknown[];
  subjects: Subject[];
}

export async function analyse(
  request: Request,
  onProgress: (share: number) => void,
): Promise<Reading & { measured?: Measured }> {
  const { source, compression, portable } = request;
  const content = await readSource(source);
  const { messages, text, warnings, problem } = content;
  if (problem !== undefined) return { text, warnings, problem };
  const use = useOf(request);
  let trials: Trials;
  try {
    trials = await runTrials(messages, {
      use,
      isSet: isSet(source),
      maySample: true,
      breakdown: true,
      createCompressor: await compressorsFor(use, compression),
      onStep: (_, share) => onProgress(share),
    });
  } catch (error) {
    return { text, warnings, problem: explain(error) };
  }
  const table = { ...trials.comparison, use, compression, portable };
  const verdict = verdictOn(trials, {
    compression,
    portable,
    inputArguments: [],
    howToTurnOff: "set Compression to none",
  });
  const analysis = { table, ...withTrained(verdict, trials), extent: extentOf(content, table) };
  return { text, warnings, analysis, measured: { stem: stemOf(source), messages, subjects: trials.subjects } };
}

/** The page trains by itself, so the code's first line names the download in place of the command. */
function withTrained(verdict: Verdict, { recent }: Trials): Pick<Analysis, "verdict" | "trained"> {
  const format = formatNamed(verdict.format);
  if (!format.shares) return { verdict, trained: [] };
  const trained = filesOf(format.shares, learn(format, recent), moduleNameFor(format));
  const hint = `// Download ${trained.map(({ name }) => name).join(" and ")}, and keep them beside this file.`;
  return { verdict: { ...verdict, code: verdict.code.replace(/.*/, hint) }, trained };
}

function extentOf({ files, formats }: Content, { messages, sampled }: Table): string {
  return [
    counted(messages, "message"),
    files > 1 && ` in ${counted(files, "file")}`,
    formats.size > 0 && `, read as ${[...formats].join(" and ")}`,
    sampled !== undefined && `; sizes and losses are those of a sample of ${percent(sampled)}`,
  ]
    .filter(Boolean)
    .join("");
}

function stemOf(source: Source): string {
  return (
    (typeof source !== "string" && !isSet(source) && source[0].name.replace(/(?:\.\w+)?(?:\.gz)?$/i, "")) || "data"
  );
}
