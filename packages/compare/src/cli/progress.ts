import type { SingleBar } from "cli-progress";
import { printable } from "../base/words.ts";

/** Work that ends sooner shows nothing. */
const QUIET_MILLISECONDS = 400;

const LABEL_LENGTH = 40;

export interface Progress {
  /** `share` runs from 0 to 1. Without it, the label stands alone. */
  update(label: string, share?: number): void;
  /** Wipes the line. A later update draws it again. */
  clear(): void;
}

/** A bar on stderr, if that is a terminal. */
export async function createProgress(): Promise<Progress> {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return { update() {}, clear() {} };
  const { default: library } = await import("cli-progress");
  const shownFrom = performance.now() + QUIET_MILLISECONDS;
  let bar: SingleBar | undefined;
  return {
    update(text, share) {
      if (performance.now() < shownFrom) return;
      const label = [...printable(text)].slice(-LABEL_LENGTH).join("");
      const payload = { label, known: share !== undefined };
      if (bar) return bar.update(share ?? 0, payload);
      bar = new library.SingleBar({
        clearOnComplete: true,
        // Turning the terminal's wrapping off would outlast a Ctrl+C.
        linewrap: true,
        format: (_options, { progress }, { label, known }) =>
          known ? `${"█".repeat(progress * 20).padEnd(20, "░")} ${Math.floor(progress * 100)}% ${label}` : label,
      });
      bar.start(1, share ?? 0, payload);
    },
    clear() {
      bar?.stop();
      bar = undefined;
    },
  };
}
