import { basename } from "node:path";
import { replaceFile } from "@binjson/core/internal/node";
import { filesAt, inputName, regularFileAt, throwInputError } from "../input/files.ts";
import { runCompressedTrials } from "../measure/compressed.ts";
import type { FormatName, Shared } from "../measure/formats.ts";
import type { Comparison } from "../measure/results.ts";
import { type NamedComparison, type Report, reportOf } from "../report/report.ts";
import { blaming, unlessBad } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import { readAsJson } from "./json-view.ts";
import { checkOutputPath } from "./output-path.ts";
import { createProgress, type Progress } from "./progress.ts";
import { sharedFiles, sharedIn } from "./source.ts";
import { reportWarning } from "./terminal.ts";

export interface CompareFlags extends SourceFlags {
  formats?: FormatName[];
  speed?: boolean;
  perMessage?: boolean;
  json?: boolean;
  markdown?: boolean;
  html?: string;
}

export async function runCompare(paths: string[], flags: CompareFlags): Promise<void> {
  const { html } = flags;
  let files: string[] = [];
  for (const path of paths) files = files.concat((await unlessBad(path, () => filesAt(path))) ?? []);
  if (html) await blaming(html, () => checkOutputPath(html, "--html", [...files, ...sharedFiles(flags)]));

  const inputs = await compareAll(files, flags);
  if (inputs.length === 0) return;
  const report = reportOf(inputs, flags.perMessage);
  // The page comes first, since a closed pipe ends the process.
  if (html) await unlessBad(html, () => writePage(html, report));
  if (flags.json) console.log(JSON.stringify({ inputs }, null, 2));
  else if (flags.markdown) console.log((await import("../report/markdown.ts")).renderMarkdown(report));
  else console.log((await import("./table.ts")).renderText(report));
}

async function compareAll(files: string[], flags: CompareFlags): Promise<NamedComparison[]> {
  const shared = await sharedIn(flags);
  const progress = await createProgress();
  const inputs: NamedComparison[] = [];
  for (const [index, file] of files.entries()) {
    const name = inputName(file);
    const place = files.length > 1 ? ` ${index + 1}/${files.length}` : "";
    const show: Progress["update"] = (step, share) => progress.update(`${basename(name)}${place}: ${step}`, share);
    const comparison = await unlessBad(file, () =>
      compareOne(file, flags, shared, files.length, show).finally(progress.clear),
    );
    if (comparison) inputs.push({ name, ...comparison });
  }
  return inputs;
}

async function compareOne(
  file: string,
  flags: CompareFlags,
  shared: Shared,
  fileCount: number,
  show: Progress["update"],
): Promise<Comparison> {
  const { encoding, formats, perMessage, html, speed } = flags;
  const size = Number((await regularFileAt(file))?.size ?? 0);
  const messages = readAsJson(file, flags, shared, {
    encoding,
    onWarning: (warning) => reportWarning(inputName(file), warning),
    onProgress: (bytes) => (size > 0 ? show("reading", bytes / size) : show(`${(bytes / 1e6).toFixed(1)} MB`)),
  });
  return runCompressedTrials(messages, {
    formats,
    perMessage,
    speed: speed || html !== undefined,
    breakdown: html !== undefined,
    // Many inputs share the time, so that a folder does not take minutes.
    speedEffort: Math.max(0.1, 1 / fileCount),
    onStep: show,
  });
}

async function writePage(path: string, report: Report): Promise<void> {
  const { renderPage } = await import("../report/page.tsx");
  await replaceFile(path, Buffer.from(renderPage(report))).catch(throwInputError);
}
