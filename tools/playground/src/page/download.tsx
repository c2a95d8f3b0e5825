import type { VNode } from "preact";
import { printable, type SharedFile } from "../compare.ts";

/** The name comes with the bytes, so that neither can belong to another input. */
export function Downloads({ files }: { files: SharedFile[] }): VNode {
  return (
    <>
      {files.map((file, index) => (
        <button key={file.name} type="button" class={index === 0 ? "primary" : undefined} onClick={() => save(file)}>
          {`Download ${printable(file.name)}`}
        </button>
      ))}
    </>
  );
}

function save({ name, bytes }: SharedFile): void {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers fetch the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
