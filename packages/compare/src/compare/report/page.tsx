import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { counted, printable } from "../../base/words.ts";
import { isBaseline, isMeasured } from "../measure/results.ts";
import { assumptionOf, extentOf, type Report } from "./report.ts";
import { Breakdowns, Figures, Section, Sizes, Speeds, VerdictCard } from "./sections.tsx";
import { STYLES } from "./styles.ts";

/** One file with no script, which loads nothing. */
export function renderPage(report: Report): string {
  return `<!doctype html>\n${renderToString(<Page {...report} />)}\n`;
}

function Page(report: Report): VNode {
  const { verdict, overall, each } = report;
  const { results } = overall;
  const name = printable(overall.name);
  const [json] = results.filter(isMeasured).filter(isBaseline);
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${name} · binjson`}</title>
        <style>{STYLES}</style>
      </head>
      <body>
        <header>
          <p class="brand">binjson</p>
          <h1>{name}</h1>
          <p class="hint">{`${extentOf(overall)} · ${counted(json.bytes, "byte")} as minified JSON`}</p>
        </header>
        <main>
          <VerdictCard verdict={verdict} />
          <p class="hint">{assumptionOf(report)}</p>
          <Sizes {...overall} verdict={verdict} />
          <Speeds {...overall} verdict={verdict} />
          <Breakdowns results={results} />
          <Section title="All figures">
            <Figures {...overall} />
          </Section>
          {each.length > 0 && (
            <Section title="Each input">
              {each.map((input) => (
                <details key={input.name}>
                  <summary>{`${printable(input.name)} (${extentOf(input)})`}</summary>
                  <Figures {...input} />
                </details>
              ))}
            </Section>
          )}
        </main>
      </body>
    </html>
  );
}
