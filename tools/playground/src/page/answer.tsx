import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { headlineOf } from "../compare.ts";
import type { Analysis } from "../worker/analysis.ts";
import { Downloads } from "./download.tsx";

/** The verdict, with its code and the files that the code imports. */
export function Answer({ analysis: { verdict, trained } }: { analysis: Analysis }): VNode {
  const { code } = verdict;
  const [copied, setCopied] = useState<string>();
  // A page that is not served securely has no clipboard. A click on the code selects it in any case.
  const { clipboard } = navigator;
  return (
    <section class="card verdict">
      <div>
        <h3>Verdict</h3>
        <h2 class="choice">{headlineOf(verdict)}</h2>
        <p>{verdict.reason}</p>
      </div>
      <div class="toolbar">
        <Downloads files={trained} />
        {clipboard && (
          <button type="button" onClick={() => clipboard.writeText(code).then(() => setCopied(code))}>
            {copied === code ? "Copied" : "Copy the code"}
          </button>
        )}
      </div>
      <pre>
        <code>{code}</code>
      </pre>
    </section>
  );
}
