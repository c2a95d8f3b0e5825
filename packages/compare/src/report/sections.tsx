import type { ComponentChildren, VNode } from "preact";
import { isMeasured, METHODS, type Result } from "../measure/results.ts";
import { printable } from "../words.ts";
import { BreakdownChart } from "./charts/breakdown-chart.tsx";
import { SizeChart } from "./charts/size-chart.tsx";
import { SpeedChart } from "./charts/speed-chart.tsx";
import { allColumns, footnotesOf } from "./columns.ts";
import { recommend } from "./recommend.ts";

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

export function Recommendation({ results }: Results): VNode {
  return (
    <Section title="Recommendation" hint="The smallest format that brings every value back unchanged.">
      <div class="panels advice">
        {recommend(results).map(({ label, format, text, needs, importLine }) => (
          <article key={label}>
            <h3>{label}</h3>
            <p class="choice">{format ?? "Leave it raw"}</p>
            <p>{text.replace(`${format}, `, "").replace(/^[a-z]/, (letter) => letter.toUpperCase())}</p>
            {needs && <p class="hint">{needs}</p>}
            {importLine && <code>{importLine}</code>}
          </article>
        ))}
      </div>
    </Section>
  );
}

export function Sizes({ results }: Results): VNode {
  const measured = results.filter(isMeasured);
  const methods = ["raw" as const, ...METHODS.filter((method) => method in measured[0])];
  const advice = recommend(results);
  const lossy = measured.some(({ lossless }) => !lossless) ? " A format marked * changes a value." : "";
  return (
    <Section title="Size by format" hint={`In bytes, smallest first. Each chart has its own scale.${lossy}`}>
      <div class="panels">
        {methods.map((method, index) => (
          <SizeChart key={method} results={measured} method={method} winner={advice[index].format} />
        ))}
      </div>
    </Section>
  );
}

export function Speeds({ results }: Results): VNode {
  const measured = results.filter(isMeasured);
  const hint =
    "Raw size as a share of JSON, and speed as a multiple of JSON's. The shaded corner is smaller and faster.";
  return (
    <Section title="Size against speed" hint={hint}>
      <div class="panels">
        <SpeedChart results={measured} direction="encode" />
        <SpeedChart results={measured} direction="decode" />
      </div>
    </Section>
  );
}

export function Breakdowns({ results }: Results): VNode {
  return (
    <Section
      title="Where the bytes go"
      hint="A bar's length is the raw size. Each value counts with its own tag and length."
    >
      <BreakdownChart results={results.filter(isMeasured)} />
    </Section>
  );
}

export function Figures({ results }: Results): VNode {
  const columns = allColumns(results);
  const notes = footnotesOf(results);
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
              <tr key={result.format} class={result.format === "json" ? "json" : undefined}>
                {columns.map(({ title, align, cell }) => (
                  <td key={title} class={align}>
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
