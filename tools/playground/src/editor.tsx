import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { printable } from "./compare.ts";
import { readFile } from "./read-file.ts";

export interface Source {
  text: string;
  fileName?: string;
  /** Why the file could not be read. */
  fault?: string;
}

/** More than this makes a text box sluggish. */
const MAX_SHOWN = 200_000;

export function Editor({ source, onChange }: { source: Source; onChange(source: Source): void }): VNode {
  const [isDropping, setDropping] = useState(false);

  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    const content = await readFile(file).then(
      (text) => ({ text }),
      (error: Error) => ({ text: "", fault: `${file.name}: ${error.message}` }),
    );
    onChange({ ...content, fileName: file.name });
  }

  // A file may be dropped anywhere, where the browser would otherwise leave the page to show it.
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDropping(event.type === "dragover");
      if (event.type === "drop") void open(event.dataTransfer.files[0]);
    };
    document.ondragover = document.ondragleave = document.ondrop = onDrag;
  });

  const isHidden = source.fileName !== undefined && source.text.length > MAX_SHOWN;
  return (
    <section class="editor">
      <div class="toolbar">
        <h2>
          <label for="json">{printable(source.fileName ?? "Your JSON")}</label>
        </h2>
        <label class="button">
          Open a file
          <input
            type="file"
            onChange={({ currentTarget }) => {
              void open(currentTarget.files?.[0]);
              // The same file may be chosen again after an edit.
              currentTarget.value = "";
            }}
          />
        </label>
      </div>
      <p class="hint">Paste JSON or JSON Lines, or drop a file anywhere.</p>
      <textarea
        id="json"
        class={isDropping ? "card dropping" : "card"}
        spellcheck={false}
        autocapitalize="off"
        placeholder={
          isHidden ? "The file is too long to show here. Type or paste to replace it." : '{ "hello": "world" }'
        }
        value={isHidden ? "" : source.text}
        onInput={({ currentTarget }) => onChange({ text: currentTarget.value })}
      />
    </section>
  );
}
