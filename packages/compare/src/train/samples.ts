import { scrambled } from "../base/scrambled.ts";
import { lengthAsJson } from "../learn/head.ts";

/** The most characters of JSON to hold. Each message also weighs what it costs to keep one at all. */
const MAX_WEIGHT = 8 * 1024 * 1024;
const MESSAGE_WEIGHT = 128;
const HELD_OUT_SHARE = 1 / 5;

interface Sample {
  message: unknown;
  rank: number;
  weight: number;
}

/** An even sample of any number of messages, in bounded memory. The same messages always give the same sample. */
export class Samples {
  /** The messages that were offered. */
  count = 0;
  #kept: Sample[] = [];
  #weight = 0;
  #maxRank = Infinity;

  /** `prepare` runs only for a message that is kept. */
  offer(prepare: () => unknown): void {
    const rank = scrambled(++this.count);
    if (rank > this.#maxRank) return;
    const message = prepare();
    const weight = MESSAGE_WEIGHT + lengthAsJson(message);
    this.#kept.push({ message, rank, weight });
    this.#weight += weight;
    while (this.#weight > MAX_WEIGHT && this.#kept.length > 3) this.#halve();
  }

  /** In the order of the input. */
  all(): unknown[] {
    return this.#kept.map(({ message }) => message);
  }

  /** Sets a fifth aside, and at least one if there are two. Both lists are in the order of the input. */
  split(): [training: unknown[], heldOut: unknown[]] {
    const { length } = this.#kept;
    const limit = length < 2 ? -1 : this.#rankAt(Math.max(1, Math.round(length * HELD_OUT_SHARE)) - 1);
    const where = (isHeldOut: boolean): unknown[] =>
      this.#kept.filter(({ rank }) => rank <= limit === isHeldOut).map(({ message }) => message);
    return [where(false), where(true)];
  }

  #halve(): void {
    this.#maxRank = this.#rankAt((this.#kept.length - 1) >> 1);
    this.#kept = this.#kept.filter(({ rank }) => rank <= this.#maxRank);
    this.#weight = this.#kept.reduce((total, { weight }) => total + weight, 0);
  }

  #rankAt(place: number): number {
    return Uint32Array.from(this.#kept, ({ rank }) => rank).sort()[place];
  }
}
