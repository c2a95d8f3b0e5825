import { parseJson } from "../json/parse.ts";
import { jsonTextOf } from "./head.ts";
import { type Rarity, raritiesIn } from "./stand-ins.ts";

/** With fewer messages, too few can be spared to judge what was learnt. */
export const MIN_MESSAGES = 20;
const MAX_MESSAGES = 4000;
const MAX_CHARACTERS = 4 * 1024 * 1024;
const LATER_SHARE = 0.25;

/** What is learnt from the earlier messages is judged on the later ones, as it will meet further ones. */
export type Split = [earlier: unknown[], later: unknown[]];

export function splitByTime(messages: unknown[]): Split {
  const start = Math.max(1, Math.floor(messages.length * (1 - LATER_SHARE)));
  return [messages.slice(0, start), messages.slice(start)];
}

/** Sees each message, and keeps the last ones, which are the most like those still to come. */
export class Recent {
  /** Of all the messages. */
  readonly rarities = new Set<Rarity>();
  /** As text where that loses nothing, since the caller may change a message that it has handed over. */
  #kept: { text?: string; message?: unknown; size: number }[] = [];
  #first = 0;
  #characters = 0;

  /** Gives the message's length as JSON. */
  add(message: unknown): number {
    const rarities = raritiesIn(message);
    for (const rarity of rarities) this.rarities.add(rarity);
    const text = jsonTextOf(message, rarities);
    const size = text?.length ?? 0;
    rarities.delete("integer");
    this.#kept.push(rarities.size === 0 && text !== undefined ? { text, size } : { message, size });
    this.#characters += size;
    while (this.#characters > MAX_CHARACTERS || this.#kept.length - this.#first > MAX_MESSAGES) {
      this.#characters -= this.#kept[this.#first++].size;
    }
    if (2 * this.#first > this.#kept.length) [this.#kept, this.#first] = [this.#kept.slice(this.#first), 0];
    return size;
  }

  get count(): number {
    return this.#kept.length - this.#first;
  }

  messages(): unknown[] {
    return this.#kept.slice(this.#first).map(({ text, message }) => (text === undefined ? message : parseJson(text)));
  }
}
