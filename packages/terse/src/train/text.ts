// Learns how the model spells text: its phrases, the sample text that matches point into, and the tables.

import { bytesOfLatin1, Output, utf8Of } from "@binjson/core/internal";
import { classOf } from "../coder/tables.ts";
import { COUNT_CLASSES, ESCAPE, Kind, MIN_MATCH, Token } from "../tags.ts";
import { FAR_KEY_SIZE, KnownText, Phrases } from "../write/lexicon.ts";
import { Splitter } from "../write/splitter.ts";
import { tokenCost } from "../write/workspace.ts";
import { groupBy, spread, sum } from "./costs.ts";
import { eventOf, learnTables, type Tables } from "./guides.ts";
import { BLOCKS, type Column, NO_MESSAGE, type Sighting, type Survey } from "./survey.ts";

const MAX_CORPUS = 600_000;
const MAX_PHRASES = 4000;
const MAX_PHRASE_LENGTH = 48;
const MIN_PHRASE_USES = 7;
const ROUNDS = 5;

export interface TextPlan extends Tables {
  /** Each byte as one character. */
  readonly phrases: string[];
  readonly contextCount: number;
  readonly nearLengths: number[];
  readonly nearDistances: number[];
  readonly farLengths: number[];
}

/** The texts of one message. */
type Passage = { sighting: Sighting; bytes: Uint8Array }[];

export class Corpus {
  private readonly survey: Survey;
  private readonly passages: readonly Passage[];
  private readonly splitter = new Splitter();
  private readonly history = new Output(new Uint8Array(1 << 16));

  constructor(survey: Survey) {
    this.survey = survey;
    const seen = new Set<unknown>();
    // Each constant was new once, and shows what the next new one may look like.
    const isText = ({ choice, value }: Sighting) =>
      choice?.kind === Kind.Text ||
      (choice?.kind === Kind.Constant && typeof value === "string" && seen.size < seen.add(value).size);
    const texts = survey.columns.flatMap(({ sightings }) => sightings.filter(isText));
    texts.sort((a, b) => a.order - b.order);
    const messages = [...groupBy(texts, ({ message, order }) => (message === NO_MESSAGE ? -order : message)).values()];
    const size = sum(texts, ({ value }) => (value as string).length);
    this.passages = spread(messages, Math.ceil((messages.length * MAX_CORPUS) / Math.max(size, 1))).map((sightings) =>
      sightings.map((sighting) => ({ sighting, bytes: utf8Of(sighting.value as string) })),
    );
  }

  /** Distinct texts that fit `room` bytes, from all over the samples, beside those that the model holds anyway. */
  select(room: number, held: ReadonlyMap<string, unknown>): string[] {
    const sizes = new Map(this.passages.flat().map(({ sighting, bytes }) => [sighting.value as string, bytes.length]));
    const distinct = [...sizes].filter(([text, size]) => size >= FAR_KEY_SIZE && !held.has(text));
    const total = sum(distinct, ([, size]) => size);
    return spread(distinct, Math.floor((distinct.length * room) / Math.max(total, 1))).map(([text]) => text);
  }

  /** `held` has all the strings of the model's text. */
  learn(held: Set<string>): TextPlan {
    let phrases = this.firstPhrases();
    this.splitter.known = new KnownText(new Uint8Array(0));
    for (let round = 0; round < ROUNDS; round++) phrases = this.grow(phrases, round === ROUNDS - 1);

    // Each block's own texts lie together, so that they can be hidden from it.
    const known = new Output(new Uint8Array(0));
    const bounds = [0];
    const texts = this.passages.flat();
    for (let block = 0; block < BLOCKS; block++) {
      for (const { sighting, bytes } of texts) {
        if (sighting.block === block && held.delete(sighting.value as string)) known.writeBytes(bytes);
      }
      bounds.push(known.offset);
    }
    known.writeBytes(utf8Of([...held].join("")));
    this.splitter.known = new KnownText(known.bytes.subarray(0, known.offset));
    return this.count(phrases, bounds);
  }

  /** Each byte that the texts have, with its count. */
  private firstPhrases(): Map<string, number> {
    const counts = new Array<number>(256).fill(0);
    for (const { bytes } of this.passages.flat()) for (let at = 0; at < bytes.length; at++) counts[bytes[at]]++;
    // Later text has the other letters and digits too.
    const isExpected = (byte: number) => counts[byte] > 0 || /[\w ./:@-]/.test(String.fromCharCode(byte));
    return new Map(
      counts.flatMap((count, byte) => (isExpected(byte) ? [[String.fromCharCode(byte), count] as const] : [])),
    );
  }

  /** Splits all texts with these phrases. `visit` gets each token, and `Token.End` after each text. */
  private split(
    phrases: Map<string, number>,
    bounds: number[],
    visit: (token: number, sighting: Sighting, at: number) => void,
  ): void {
    const { splitter, history } = this;
    const starts = [0];
    for (const { length } of phrases.keys()) starts.push(starts[starts.length - 1] + length);
    const counts = [1, 1, 1, 1, ...phrases.values()];
    const total = sum(counts, (count) => count + 1);
    const costs = Uint8Array.from(counts, (count, token) => tokenCost(token, Math.min(total / (count + 1), 1 << 15)));
    splitter.phrases = new Phrases(bytesOfLatin1([...phrases.keys()].join("")) as Uint8Array, starts, costs);
    for (const passage of this.passages) {
      const { block } = passage[0].sighting;
      [splitter.hiddenFrom, splitter.hiddenTo] = [bounds[block] ?? 0, bounds[block + 1] ?? 0];
      for (const { sighting, bytes } of passage) {
        let at = history.offset;
        history.writeBytes(bytes);
        for (; at < history.offset; at += splitter.length) visit(splitter.next(history, at), sighting, at);
        visit(Token.End, sighting, at);
      }
      splitter.forget(history.offset);
      history.offset = 0;
    }
  }

  /** Keeps the phrases that are used, and joins those that often follow each other. */
  private grow(phrases: Map<string, number>, isLast: boolean): Map<string, number> {
    const list = [...phrases.keys()];
    const uses = new Array<number>(list.length).fill(0);
    const events: number[] = [];
    let previous = -1;
    this.split(phrases, [], (token, { block }) => {
      const phrase = token - Token.FirstPhrase;
      if (phrase >= 0) uses[phrase]++;
      if (phrase >= 0 && previous >= 0 && !isLast) events.push(eventOf(previous, phrase, block));
      previous = phrase;
    });
    const least = MIN_PHRASE_USES + this.survey.thrift;
    const candidates = list.map((phrase, index): [string, number] => [phrase, uses[index]]);
    const sorted = Uint32Array.from(events).sort();
    for (let at = 0, end = 0; at < sorted.length; at = end) {
      const pair = sorted[at] >>> 3;
      while (end < sorted.length && sorted[end] >>> 3 === pair) end++;
      if (end - at < least || sorted[at] === sorted[end - 1]) continue;
      const [first, second] = [list[pair >>> 13], list[pair & 8191]];
      if (first.length + second.length <= MAX_PHRASE_LENGTH && mayJoin(first, second))
        candidates.push([first + second, end - at]);
    }
    const rank = ([phrase, count]: [string, number]) => (phrase.length === 1 ? 2 ** 30 + count : count);
    const kept = candidates
      .filter(([phrase, count]) => phrase.length === 1 || count >= least)
      .sort((a, b) => rank(b) - rank(a));
    return new Map(kept.slice(0, 256 + MAX_PHRASES / this.survey.thrift).sort((a, b) => b[1] - a[1]));
  }

  private count(phrases: Map<string, number>, bounds: number[]): TextPlan {
    const { splitter, survey } = this;
    const symbolCount = Token.FirstPhrase + phrases.size;
    let contextCount = symbolCount;
    const counts = groupBy(this.passages.flat(), ({ sighting }) => sighting.column);
    const starts = new Map<Column | undefined, number>();
    for (const column of survey.columns) {
      const text = column.choices.find(({ kind }) => kind === Kind.Text);
      if (text === undefined) continue;
      text.context = (counts.get(column)?.length ?? 0) > 15 ? contextCount++ : Token.End;
      starts.set(column, text.context);
    }
    const [nearLengths, nearDistances, farLengths] = [12, 22, 14].map((usual) =>
      Array.from({ length: COUNT_CLASSES }, (_, index): number => (index < usual ? 0.5 : 0.05)),
    );
    const events: number[] = [];
    let previous: number = Token.End;
    this.split(phrases, bounds, (token, { block, column }, at) => {
      events.push(eventOf(previous === Token.End ? (starts.get(column) ?? Token.End) : previous, token, block));
      if (token === Token.Near) nearDistances[classOf(at - splitter.from - 1)]++;
      if (token === Token.Near) nearLengths[classOf(splitter.length - MIN_MATCH)]++;
      if (token === Token.Far) farLengths[classOf(splitter.length - MIN_MATCH)]++;
      previous = token;
    });
    const hopes = new Array<number>(symbolCount).fill(0.7).fill(6, Token.End, Token.FirstPhrase);
    hopes[ESCAPE] = 3 + events.length / 500;
    const tables = learnTables(Uint32Array.from(events), hopes, survey.thrift);
    return { ...tables, phrases: [...phrases.keys()], contextCount, nearLengths, nearDistances, farLengths };
  }
}

/** Spaces may only start a phrase. With phrases of several words, a greedy split often cuts into the next word. */
function mayJoin(first: string, second: string): boolean {
  return !second.includes(" ") || /^\s*$/.test(first);
}
