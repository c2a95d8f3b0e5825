import { replaceFile } from "@binjson/core/internal/node";
import { counted } from "../base/words.ts";
import type { Trials } from "../compare/measure/compare.ts";
import type { CompressedSettings } from "../compare/measure/compressed.ts";
import { loadPackers } from "../compare/measure/compressors.ts";
import { isBaseline, type Method } from "../compare/measure/results.ts";
import { totalOf } from "../compare/measure/totals.ts";
import type { NamedComparison, Report } from "../compare/report/report.ts";
import { type Verdict, verdictOn, withSpeed } from "../compare/verdict/verdict.ts";
import type { Use } from "../encode/link.ts";
import type { Format } from "../formats/format.ts";
import { type FormatName, formatNames } from "../formats/table.ts";
import { formatInModule } from "../io/codec-module.ts";
import { filesAt, inputName, throwInputError } from "../io/files.ts";
import { MIN_MESSAGES } from "../learn/recent.ts";
import { Inputs } from "./compare-inputs.ts";
import { blaming, unlessBad } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import { checkOutputPath } from "./output-path.ts";
import { createProgress } from "./progress.ts";
import { sharedFiles, sharedIn } from "./source.ts";

export interface CompareFlags extends SourceFlags {
  compression: Method;
  portable?: boolean;
  formats?: FormatName[];
  codec?: string[];
  speed?: boolean;
  use?: Use;
  perMessage?: boolean;
  each?: boolean;
  exact?: boolean;
  sample?: boolean;
  json?: boolean;
  markdown?: boolean;
  html?: string;
}

export async function runCompare(paths: string[], flags: CompareFlags): Promise<void> {
  const { html, compression, portable = false } = flags;
  let files: string[] = [];
  for (const path of paths) files = files.concat((await unlessBad(path, () => filesAt(path))) ?? []);
  if (html)
    await blaming(html, () =>
      checkOutputPath(html, "--html", [...files, ...sharedFiles(flags), ...(flags.codec ?? [])]),
    );
  const measured = await measure(files, flags);
  if (measured === undefined) return;
  const { inputs, trials, name, isSet } = measured;
  const { comparison, use } = trials;
  const inputArguments = trainArguments(paths, flags);
  const howToTurnOff = "ask again with --compression none";
  const hasRows = trials.head.some((message) => Array.isArray(message) && message.length >= MIN_MESSAGES);
  const howToGetMore = hasRows && !flags.items ? "if an array's items are your messages, pass --items" : undefined;
  let verdict = verdictOn(trials, { compression, portable, inputArguments, howToTurnOff, howToGetMore });
  if (flags.speed || html) verdict = await timed(verdict, trials, compression);
  const each = isSet && flags.each ? [...inputs, { name: `Total of ${inputs.length} inputs`, ...totalOf(inputs) }] : [];
  const overall = { name, ...comparison, use, compression };
  const report = {
    verdict,
    overall,
    each: each.map((input) => ({ ...input, use: useOf(flags) ?? "file", compression })),
  };
  // The page comes first, since a closed pipe ends the process.
  if (html) await unlessBad(html, () => writePage(html, report));
  if (flags.json) console.log(JSON.stringify({ inputs, ...(isSet && { together: comparison }), verdict }, null, 2));
  else if (flags.markdown) console.log((await import("../compare/report/markdown.ts")).renderMarkdown(report));
  else console.log((await import("./table.ts")).renderText(report));
}

function useOf({ use, perMessage }: CompareFlags): Use | undefined {
  return perMessage ? "messages" : use;
}

interface Measured {
  /** Those that were measured alone. */
  inputs: NamedComparison[];
  /** What the verdict rests on. */
  trials: Trials;
  name: string;
  isSet: boolean;
}

async function measure(files: string[], flags: CompareFlags): Promise<Measured | undefined> {
  const { formats, html, json, each } = flags;
  const maySample = flags.sample || !(flags.exact || json);
  const outside = await formatsIn(flags.codec ?? []);
  const wantsAllMethods = json || flags.compression === "brotli" || flags.compression === "zstd";
  const common = {
    wantsAllMethods,
    formats,
    outside,
    maySample,
    speed: flags.speed || html !== undefined,
    breakdown: html !== undefined,
  };
  // Many inputs share the time, so that a folder does not take minutes.
  const alone: CompressedSettings = {
    ...common,
    use: useOf(flags) ?? "file",
    speedEffort: Math.max(0.1, 1 / files.length),
  };
  const reader = new Inputs(flags, await sharedIn(flags), await createProgress());
  const inputs: NamedComparison[] = [];
  for (const [index, file] of files.entries()) {
    const isOnly = files.length === 1;
    const place = isOnly ? "" : ` ${index + 1}/${files.length}`;
    const trials = await reader.read(file, place, isOnly || json || each ? alone : undefined);
    if (trials) inputs.push({ name: inputName(file), ...trials.comparison });
    if (trials && isOnly) return { inputs, trials, name: inputName(file), isSet: false };
  }
  if (reader.soundCount === 0) return undefined;
  const trials = await reader.together({ ...common, use: useOf(flags) ?? "messages", isSet: true });
  return { inputs, trials, name: `${counted(reader.soundCount, "input")} as a set`, isSet: true };
}

async function formatsIn(modules: string[]): Promise<Format[]> {
  const outside: Format[] = [];
  for (const module of modules) {
    const taken = [...formatNames, ...outside.map(({ name }) => name)];
    outside.push(await blaming(module, async () => formatInModule(module, taken)));
  }
  return outside;
}

function trainArguments(paths: string[], flags: CompareFlags): string[] {
  const given = (["encoding", "from", "dictionary", "template", "model"] as const).flatMap((name) => {
    return [flags[name] ?? []].flat().flatMap((value) => [`--${name}`, value]);
  });
  return [
    ...paths.map((path) => (/^-./.test(path) ? `./${path}` : path)),
    ...given,
    ...(flags.items ? ["--items"] : []),
  ];
}

async function timed(verdict: Verdict, { subjects, head, use }: Trials, compression: Method): Promise<Verdict> {
  const { format } = verdict;
  if (isBaseline(verdict)) return verdict;
  const pair = subjects.filter(({ result }) => isBaseline(result) || result.format === format);
  const packing =
    compression === "none" ? undefined : { ...(await loadPackers())[compression], isApart: use !== "file" };
  const { speedsOf } = await import("../compare/measure/speed.ts");
  const speed = packing ? (await speedsOf(pair, head, {}, packing))[1] : pair[1].result.speed;
  const { bun, deno, node } = process.versions;
  const runtime = bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${Number.parseInt(node, 10)}`;
  return speed ? withSpeed(verdict, speed, runtime, compression) : verdict;
}

async function writePage(path: string, report: Report): Promise<void> {
  const { renderPage } = await import("../compare/report/page.tsx");
  await replaceFile(path, Buffer.from(renderPage(report))).catch(throwInputError);
}
