import { JSON_FORMAT } from "../formats/table.ts";
import { stringifyJson } from "../json/stringify.ts";
import { type Rarity, raritiesIn, withStandIns } from "./stand-ins.ts";

export type Messages = Iterable<unknown> | AsyncIterable<unknown>;

/** The first messages, which are held in memory to time, and to learn from before the rest have come. */
export interface Head {
  messages: unknown[];
  /** Whether no message follows them. */
  isWhole: boolean;
}

const MAX_MESSAGES = 10_000;
const MAX_CHARACTERS = 1024 * 1024;
/** The first few files of a folder say little about the rest. */
const SET_CHARACTERS = 8 * MAX_CHARACTERS;

/** Takes the first messages, and gives them with all messages, themselves included. */
export async function headOf(source: Messages, isSet = false): Promise<[Head, AsyncIterable<unknown>]> {
  const iterator = (async function* () {
    yield* source;
  })();
  const messages: unknown[] = [];
  let characters = 0;
  let next = await iterator.next();
  while (!next.done && messages.length < MAX_MESSAGES && characters < (isSet ? SET_CHARACTERS : MAX_CHARACTERS)) {
    const message = next.value;
    messages.push(message);
    next = await iterator.next();
    if (!next.done) characters += lengthAsJson(message);
  }
  async function* all(): AsyncGenerator<unknown> {
    try {
      yield* messages;
      if (!next.done) yield next.value;
      yield* iterator;
    } finally {
      await iterator.return();
    }
  }
  return [{ messages, isWhole: next.done === true }, all()];
}

export function lengthAsJson(message: unknown): number {
  return jsonTextOf(message, raritiesIn(message))?.length ?? MAX_CHARACTERS;
}

/** Gives `undefined` at a fault, which the baseline's trial meets too, and reports with its place. */
export function jsonTextOf(message: unknown, rarities: ReadonlySet<Rarity>): string | undefined {
  try {
    return stringifyJson(withStandIns(message, JSON_FORMAT, rarities));
  } catch {
    return undefined;
  }
}
