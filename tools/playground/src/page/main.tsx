import { render, type VNode } from "preact";
import { useState } from "preact/hooks";
import { Breakdowns, Figures, Section, Sizes, STYLES } from "../compare.ts";
import { type Request, useOf } from "../request.ts";
import { Answer } from "./answer.tsx";
import { Bytes } from "./bytes.tsx";
import { Controls } from "./controls.tsx";
import { Editor } from "./editor.tsx";
import { EXAMPLES } from "./examples.ts";
import { Status, Warnings } from "./status.tsx";
import { cancelJobs, useJob } from "./use-job.ts";

const TYPING_PAUSE = 200;

function Playground(): VNode {
  const [request, setRequest] = useState<Request>({ ...EXAMPLES[0].make(), compression: "gzip", portable: false });
  const outcome = useJob("analyse", request, typeof request.source === "string" ? TYPING_PAUSE : 0);
  const { value: reading, isStale } = outcome;
  const analysis = reading?.analysis;

  function change(changes: Partial<Request>): void {
    cancelJobs();
    setRequest((last) => ({ ...last, ...changes }));
  }

  return (
    <>
      {/* In a layer, the report's styles yield to the page's own. */}
      <style>{`@layer {${STYLES}}`}</style>
      <div class="input">
        <header>
          <p class="brand">binjson playground</p>
          <h1>Which format suits your JSON?</h1>
          <p class="hint">The codecs run here. Nothing is uploaded.</p>
        </header>
        <Editor
          source={request.source}
          fileText={outcome.input?.source === request.source ? reading?.text : undefined}
          onChange={change}
        />
      </div>
      <main aria-busy={isStale}>
        <Controls {...request} use={useOf(request)} onChange={change} />
        <Status {...outcome} />
        {/* What belongs to an earlier input stays in sight, so that the page does not jump, but cannot be used. */}
        <div class="results" inert={isStale}>
          {reading && <Warnings warnings={reading.warnings} />}
          {analysis && (
            <>
              <Answer analysis={analysis} />
              <Sizes {...analysis.table} verdict={analysis.verdict} />
              <Bytes analysis={analysis} />
              <Breakdowns results={analysis.table.results} />
              <Section title="All figures">
                {/* The status says what was sampled, in the page's own words. */}
                <Figures {...analysis.table} sampled={undefined} />
              </Section>
            </>
          )}
        </div>
      </main>
    </>
  );
}

render(<Playground />, document.body.appendChild(Object.assign(document.createElement("div"), { id: "page" })));
