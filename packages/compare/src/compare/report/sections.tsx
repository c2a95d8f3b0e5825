import type { ComponentChildren, VNode } from "preact";
import { printable } from "../../base/words.ts";
import { isBaseline, isMeasured, METHODS, type Result } from "../measure/results.ts";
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

interface Judged extends Results {
  verdict: Verdict;
}

export function VerdictCard({ verdict }: { verdict: Verdict }): VNode {
  return (
    <section class="card verdict">
      <div>
        <h3>Verdict</h3>
        <h2 class="choice">{headlineOf(verdict)}</h2>
        <p>{verdict.reason}</p>
      </div>
      <pre>
        <code>{verdict.code}</code>
      </pre>
    </section>
  );
}

export function Sizes({ results, verdict }: Judged): VNode {
  const measured = results.filter(isMeasured);
  const all = ["none" as const, ...METHODS.filter((method) => method in measured[0])];
  const methods = [verdict.compression, ...all.filter((method) => method !== verdict.compression)];
  const lossy = measured.some(({ lossless }) => !lossless) ? " A format marked * changes a value." : "";
  return (
    <Section title="Size by format" hint={`In bytes, smallest first. Each chart has its own scale.${lossy}`}>
      <div class="panels">
        {methods.map((method) => (
          <SizeChart key={method} results={measured} method={method} winner={verdict.format} />
        ))}
      </div>
    </Section>
  );
}

export function Speeds({ results, verdict }: Judged): VNode {
  const size = verdict.compression === "none" ? "Size" : `Size with ${verdict.compression}`;
  const hint = `${size} as a share of JSON's, and speed before compression as a multiple of JSON's. Green is better than JSON.`;
  return (
    <Section title="Size against speed" hint={hint}>
      <SpeedChart results={results.filter(isMeasured)} method={verdict.compression} winner={verdict.format} />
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
