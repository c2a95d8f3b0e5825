import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { counted, printable } from "../compare.ts";
import type { Request, Source } from "../request.ts";
import { EXAMPLES } from "./examples.ts";

interface EditorProps {
  source: Source;
  /** The text of a lone file, once it is read, if it is short enough to show. */
  fileText?: string;
  onChange(changes: Partial<Request>): void;
}

const NAMES_SHOWN = 20;

export function Editor({ source, fileText, onChange }: EditorProps): VNode {
  const [isDropping, setDropping] = useState(false);

  /** New data gets a new verdict, which stands at the top. */
  function replace(changes: Partial<Request>): void {
    onChange(changes);
    scrollTo(0, 0);
  }

  function open(files: FileList | null): void {
    if (files?.length) replace({ source: [...files], exampleOf: undefined });
  }

  // A file may be dropped anywhere, where the browser would otherwise leave the page to show it.
  useLayoutEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDropping(event.type === "dragover");
      if (event.type === "drop") open(event.dataTransfer.files);
    };
    document.ondragover = document.ondragleave = document.ondrop = onDrag;
  });

  return (
    <section class="editor">
      <div class="toolbar">
        <h2>
          <label for="json">{titleOf(source)}</label>
        </h2>
        <label class="button">
          Open files
          <input
            type="file"
            multiple
            onChange={({ currentTarget }) => {
              open(currentTarget.files);
              // The same file may be chosen again after an edit.
              currentTarget.value = "";
            }}
          />
        </label>
      </div>
      <textarea
        id="json"
        class={isDropping ? "card dropping" : "card"}
        spellcheck={false}
        autocapitalize="off"
        wrap="off"
        placeholder={placeholderOf(source)}
        value={typeof source === "string" ? source : (fileText ?? "")}
        onInput={({ currentTarget }) => onChange({ source: currentTarget.value })}
        onPaste={() => replace({ exampleOf: undefined })}
      />
      <p class="toolbar hint">
        Paste, drop files, or try
        {EXAMPLES.map(({ title, make }) => (
          <button key={title} type="button" class="link" onClick={() => replace({ ...make(), use: undefined })}>
            {title}
          </button>
        ))}
      </p>
    </section>
  );
}

function titleOf(source: Source): string {
  if (typeof source === "string") return "Your JSON";
  return source.length === 1 ? printable(source[0].name) : counted(source.length, "file");
}

function placeholderOf(source: Source): string {
  if (typeof source === "string") return 'JSON or JSON Lines, such as\n{ "hello": "world" }';
  const names = source.slice(0, NAMES_SHOWN).map(({ name }) => printable(name));
  return ["Type or paste to replace:", ...names, source.length > NAMES_SHOWN ? "…" : ""].join("\n");
}
