import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { counted, type FormatName, isMeasured, printable, Section } from "../compare.ts";
import type { Analysis } from "../worker/analysis.ts";
import type { Encoding } from "../worker/encoding.ts";
import { Downloads } from "./download.tsx";
import { useJob } from "./use-job.ts";

/** One encoding, item by item, and its files. It is the verdict's until the user chooses another. */
export function Bytes({ analysis }: { analysis: Analysis }): VNode {
  const [choice, setChoice] = useState<FormatName>();
  const results = analysis.table.results.filter(isMeasured);
  const named = (name?: FormatName) => results.find(({ format }) => format === name);
  const { format, note } = named(choice) ?? named(analysis.verdict.format) ?? results[0];
  const { value, error, isStale } = useJob(
    "encode",
    useMemo(() => ({ format }), [format, analysis]),
  );
  return (
    <Section title="Annotated bytes" hint="What each byte of an encoding means.">
      <div class="card" aria-busy={isStale}>
        <div class="toolbar">
          <select
            aria-label="Format"
            value={format}
            onChange={({ currentTarget }) => setChoice(currentTarget.value as FormatName)}
          >
            {results.map(({ format }) => (
              <option key={format}>{format}</option>
            ))}
          </select>
          {value && !isStale && <Downloads files={value.downloads} />}
        </div>
        {note && <p class="warning">{printable(`This encoding is not lossless. ${note}`)}</p>}
        {error && !isStale && <p class="problem">{printable(error)}</p>}
        <div inert={isStale}>{value && <Items {...value} />}</div>
      </div>
    </Section>
  );
}

function Items({ rows, unlistedBytes, caveat }: Encoding): VNode {
  const remarks = [unlistedBytes > 0 && `Not listed: the last ${counted(unlistedBytes, "byte")}.`, caveat];
  return (
    <>
      <div class="scroll items">
        <table>
          <thead>
            <tr>
              <th class="right">offset</th>
              <th class="left">bytes</th>
              <th class="left">meaning</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ offset, hex, depth, part, meaning }, index) => (
              <tr key={index} class={offset === 0 && hex && index > 0 ? `${part} first` : part}>
                <td class="right">{offset}</td>
                <td class="hex">{hex && <span>{hex}</span>}</td>
                <td style={{ "--depth": depth }}>{meaning}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="hint">{remarks.filter(Boolean).join(" ")}</p>
    </>
  );
}
