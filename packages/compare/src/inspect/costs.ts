import type { WireItem } from "@binjson/core";
import { formatPath } from "@binjson/core/internal";
import { counted, percent, printable } from "../base/words.ts";

const MAX_PATHS = 10_000;
const SHOWN_PATHS = 20;
const MAX_LEVELS = 12;
const HEADER = "(header)";
const OTHERS = "(other fields)";

/** Adds up the bits of each field over all messages, for a format whose items tell their bits. */
export class Costs {
  readonly #bits = new Map<string, number>();
  /** The path of the last item at each depth. */
  readonly #paths = [HEADER];
  #messages = 0;

  add({ bits, depth, field }: WireItem): void {
    if (bits === undefined) return;
    if (depth === 0) this.#messages++;
    else if (depth === 1) this.#paths[1] = "$";
    else if (depth <= MAX_LEVELS) {
      this.#paths[depth] = this.#paths[depth - 1] + (field === undefined ? "[]" : formatPath([field]).slice(1));
    }
    const own = this.#paths[Math.min(depth, MAX_LEVELS)];
    const path = this.#bits.size < MAX_PATHS || this.#bits.has(own) ? own : OTHERS;
    this.#bits.set(path, (this.#bits.get(path) ?? 0) + bits);
  }

  /** The dearest fields first. It is empty if no item had bits. */
  summary(): string {
    if (this.#messages === 0) return "";
    const rows = [...this.#bits].sort(([, a], [, b]) => b - a);
    const total = rows.reduce((sum, [, bits]) => sum + bits, 0);
    const lines = rows.slice(0, SHOWN_PATHS).map(([path, bits]) => {
      const figures = (bits / this.#messages).toFixed(1).padStart(8) + percent(bits / total).padStart(8);
      return `${figures}  ${printable(path)}\n`;
    });
    return `\n    bits   share  field, by the mean of ${counted(this.#messages, "message")}\n${lines.join("")}`;
  }
}
