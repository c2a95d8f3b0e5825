import type { ComponentChildren, VNode } from "preact";
import { printable } from "../../base/words.ts";
import {
  isBaseline,
  isMeasured,
  METHODS,
  type Measurement,
  type Method,
  type Result,
  sizeWith,
} from "../measure/results.ts";
import { isFeed, judgeFor, methodFor } from "../verdict/choose.ts";
import { methodName, withMethod } from "../verdict/reason.ts";
import { headlineOf, type Verdict } from "../verdict/verdict.ts";
import { BreakdownChart } from "./charts/breakdown-chart.tsx";
import { SizeChart } from "./charts/size-chart.tsx";
import { SpeedChart } from "./charts/speed-chart.tsx";
import { allColumns, footnotesOf, rowsOf, type Table } from "./columns.ts";

interface Results {
  results: Result[];
}

export function Section(props: { title: string; hint?: string; children: ComponentChildren }): VNode {
  return (
    <section>
      <h2>{props.title}</h2>
      {props.hint && <p class="hint">{props.hint}</p>}
      {props.children}
    </section>
  );
}

interface Judged extends Table {
  verdict: Verdict;
}

/** The children stand between the reason and the code. */
export function VerdictCard({ verdict, children }: { verdict: Verdict; children?: ComponentChildren }): VNode {
  return (
    <section class="card verdict">
      <div>
        <h3>Verdict</h3>
        <h2 class="choice">{headlineOf(verdict)}</h2>
        <p>{verdict.reason}</p>
      </div>
      {children}
      <pre>
        <code>{verdict.code}</code>
      </pre>
    </section>
  );
}

/** The first chart has the figures that the verdict went by. */
export function Sizes({ verdict, ...table }: Judged): VNode {
  const { use, compression } = table;
  const results = table.results.filter(isMeasured);
  const [json] = results.filter(isBaseline);
  const areMeans = isFeed(table, table);
  const titleOf = (method: Method): string => (method === "none" ? "Raw" : `With ${methodName(method, use)}`);
  const methods = ["none" as const, ...METHODS.filter((method) => method in json)];
  const totals = methods
    .filter((method) => method !== compression)
    .map((method) => ({
      title: `${titleOf(method)}${areMeans ? ", in all" : ""}`,
      sizeOf: (result: Measurement) => sizeWith(method, result),
    }));
  const judged = {
    title: `${titleOf(compression)}${areMeans ? ", each later message" : ""}`,
    sizeOf: judgeFor(table, table),
    areMeans,
  };
  const hints = [
    "In bytes, smallest first. The verdict goes by the first chart.",
    compression !== "none" &&
      results.some((result) => methodFor(result, table) === "none") &&
      "There, a format that compresses by itself stands as it is.",
    areMeans && "The others include what both sides share.",
    results.some(({ lossless }) => !lossless) && "A format marked * changes a value.",
  ];
  return (
    <Section title="Size by format" hint={hints.filter(Boolean).join(" ")}>
      <div class="panels">
        {[judged, ...totals].map((chart) => (
          <SizeChart key={chart.title} {...chart} results={results} winner={verdict.format} />
        ))}
      </div>
    </Section>
  );
}

export function Speeds({ verdict, ...table }: Judged): VNode {
  const size = `Size${withMethod(table.compression, table.use)}`;
  const hint = `${size} as a share of JSON's, and speed before compression as a multiple of JSON's. Green is better than JSON.`;
  return (
    <Section title="Size against speed" hint={hint}>
      <SpeedChart results={table.results.filter(isMeasured)} sizeOf={judgeFor(table, table)} winner={verdict.format} />
    </Section>
  );
}

export function Breakdowns({ results }: Results): VNode {
  return (
    <Section
      title="Where the bytes go"
      hint="A bar's length is the raw size. Each value counts with its own tag and length."
    >
      <BreakdownChart results={results.filter(isMeasured).filter(({ breakdown }) => breakdown)} />
    </Section>
  );
}

export function Figures(table: Table): VNode {
  const results = rowsOf(table);
  const columns = allColumns(table);
  const notes = footnotesOf(table);
  return (
    <div class="card">
      <div class="scroll">
        <table class="figures">
          <thead>
            <tr>
              {columns.map(({ title, align }) => (
                <th key={title} class={align} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {results.map((result) => (
              <tr key={result.format} class={isBaseline(result) ? "json" : undefined}>
                {columns.map(({ title, align, cell }) => (
                  <td key={title} class={align} data-title={title}>
                    {cell(result)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {notes.length > 0 && (
        <ul class="notes">
          {notes.map((note) => (
            <li key={note}>{printable(note)}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
