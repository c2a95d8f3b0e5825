import { render, type VNode } from "preact";
import { useState } from "preact/hooks";
import { Bytes } from "./bytes.tsx";
import { Breakdowns, counted, Figures, printable, Section, Sizes, STYLES, VerdictCard } from "./compare.ts";
import { Editor, type Source } from "./editor.tsx";
import { EXAMPLE } from "./example.ts";
import { MAX_SIZE, TOO_LARGE } from "./read-file.ts";
import { useJob } from "./use-job.ts";

const TYPING_PAUSE = 200;

function Playground(): VNode {
  const [source, setSource] = useState<Source>({ text: EXAMPLE });
  const [format, setFormat] = useState("msgpack");
  const { text, fileName, fault = text.length > MAX_SIZE ? `The text: ${TOO_LARGE}` : undefined } = source;
  const { value: analysis, error, isStale } = useJob("analyse", fault ? "" : text, { delay: TYPING_PAUSE });
  const problem = fault ?? (isStale || text.trim() === "" ? undefined : error);
  const status = isStale ? "Measuring…" : analysis ? counted(analysis.messages, "message") : "";
  return (
    <>
      <style>{STYLES}</style>
      <header>
        <p class="brand">binjson playground</p>
        <h1>Which binary format suits your JSON?</h1>
        <p class="hint">The real codecs run in this page. Nothing is uploaded.</p>
      </header>
      <main class={isStale ? "stale" : undefined} aria-busy={isStale}>
        <div class="input">
          <Editor source={source} onChange={setSource} />
          <p role="status" class={problem ? "problem" : "hint"}>
            {printable(problem ?? status)}
          </p>
          {analysis?.warnings.map((warning) => (
            <p key={warning} class="hint warning">
              {printable(warning)}
            </p>
          ))}
        </div>
        {analysis && (
          <>
            <div class="answer">
              <VerdictCard verdict={analysis.verdict} />
              <Sizes results={analysis.results} verdict={analysis.verdict} />
            </div>
            <div class="details">
              <Bytes analysis={analysis} fileName={fileName} format={format} onChoose={setFormat} />
              <Breakdowns results={analysis.results} />
              <Section title="All figures">
                <Figures {...analysis} use="file" compression="gzip" />
              </Section>
            </div>
          </>
        )}
      </main>
    </>
  );
}

render(<Playground />, document.body.appendChild(document.createElement("div")));
