import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { VerdictCard } from "../compare.ts";
import type { Analysis } from "../worker/analysis.ts";
import { Downloads } from "./download.tsx";

/** The verdict, with its code and the files that the code imports. */
export function Answer({ analysis: { verdict, trained } }: { analysis: Analysis }): VNode {
  const { code } = verdict;
  const [copied, setCopied] = useState<string>();
  // A page that is not served securely has no clipboard. A click on the code selects it in any case.
  const { clipboard } = navigator;
  return (
    <VerdictCard verdict={verdict}>
      <div class="toolbar">
        <Downloads files={trained} />
        {clipboard && (
          <button type="button" onClick={() => clipboard.writeText(code).then(() => setCopied(code))}>
            {copied === code ? "Copied" : "Copy the code"}
          </button>
        )}
      </div>
    </VerdictCard>
  );
}
