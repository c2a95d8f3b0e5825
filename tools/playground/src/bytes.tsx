import type { VNode } from "preact";
import type { Analysis } from "./analysis.ts";
import { counted, fileFormats, grouped, isMeasured, type Measurement, printable, Section } from "./compare.ts";
import type { Download, Encoding } from "./encoding.ts";
import { useJob } from "./use-job.ts";

interface BytesProps {
  analysis: Analysis;
  fileName?: string;
  format: string;
  onChoose(format: string): void;
}

const isWritable = ({ format }: Measurement): boolean => fileFormats.some(({ name }) => name === format);

/** One encoding, item by item, and its files. */
export function Bytes({ analysis, fileName = "data", format, onChoose }: BytesProps): VNode {
  const results = analysis.results.filter(isMeasured).filter(isWritable);
  const chosen = results.find((result) => result.format === format) ?? results[0];
  const { value: encoding, error, isStale } = useJob("encode", chosen.format, { cause: analysis });
  const stem = fileName.replace(/(?:\.\w*json\w*)?(?:\.gz)?$/i, "");
  return (
    <Section title="Annotated bytes" hint="What each byte of an encoding means.">
      <div class="card">
        <div class="toolbar">
          <select
            aria-label="Format"
            value={chosen.format}
            onChange={({ currentTarget }) => onChoose(currentTarget.value)}
          >
            {results.map(({ format, bytes }) => (
              <option key={format} value={format}>{`${format} · ${counted(bytes, "byte")}`}</option>
            ))}
          </select>
          {encoding?.downloads.map((download) => (
            <button key={download.label} type="button" disabled={isStale} onClick={() => save(stem, download)}>
              {download.label}
            </button>
          ))}
        </div>
        {chosen.note && <p class="problem">{printable(`This encoding is not lossless. ${chosen.note}`)}</p>}
        {error && <p class="problem">{printable(error)}</p>}
        {encoding && <Items {...encoding} />}
      </div>
    </Section>
  );
}

function Items({ rows, unlistedBytes }: Encoding): VNode {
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
              <tr key={index} class={part}>
                <td class="right">{offset}</td>
                <td class="hex">{hex && <span>{hex}</span>}</td>
                <td style={{ "--depth": depth }}>{meaning}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {unlistedBytes > 0 && <p class="hint">{`Another ${grouped(unlistedBytes)} bytes follow in the download.`}</p>}
    </>
  );
}

function save(stem: string, { suffix, bytes }: Download): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: stem + suffix }).click();
  // Some browsers fetch the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
