// Learns how the model spells text: its contexts, and the tables of its matches.

import { Output, utf8Of } from "@binjson/core/internal";
import { classOf } from "../coder/tables.ts";
import { COUNT_CLASSES, Kind, MIN_MATCH, Token } from "../tags.ts";
import { Matcher } from "../write/matcher.ts";
import { type ContextPlan, planContexts } from "./contexts.ts";
import { groupBy, spread, sum } from "./costs.ts";
import { Grams } from "./grams.ts";
import { type Column, NO_MESSAGE, type Sighting, type Survey } from "./survey.ts";

const MAX_CORPUS = 600_000;
/** About the bits that a byte costs, by which a match is judged. */
const BYTE_BITS = 3.5;
/** A place with this many texts gets a context of its own for their starts. */
const OWN_START_FROM = 4;

export interface TextPlan {
  readonly startCount: number;
  readonly contexts: ContextPlan;
  readonly lengths: number[];
  readonly distances: number[];
}

/** The texts of one message. */
type Passage = { sighting: Sighting; bytes: Uint8Array }[];

export class Corpus {
  private readonly passages: readonly Passage[];
  private readonly starts = new Map<Column | undefined, number>();

  /** Gives each choice of text its start. */
  constructor(survey: Survey) {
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
    for (const [column, { length }] of groupBy(this.passages.flat(), ({ sighting }) => sighting.column)) {
      const text = column.choices.find(({ kind }) => kind === Kind.Text);
      if (text === undefined || length < OWN_START_FROM * survey.thrift) continue;
      text.start = this.starts.size + 1;
      this.starts.set(column, text.start);
    }
  }

  /** The contexts take about `room` bytes at most. With no room, the plan is as small as any can be. */
  learn(room: number): TextPlan {
    const passages = room > 0 ? this.passages : [];
    const [lengths, distances] = [12, 22].map((usual) =>
      Array.from({ length: COUNT_CLASSES }, (_, index): number => (index < usual ? 0.5 : 0.05)),
    );
    const tokenCount = sum(passages.flat(), ({ bytes }) => bytes.length + 1);
    const grams = new Grams(tokenCount, this.starts.size);
    const matcher = new Matcher();
    const history = new Output(new Uint8Array(1 << 10));
    const seen = new Set<unknown>();
    for (const passage of passages) {
      for (const { sighting, bytes: text } of passage) {
        let at = history.offset;
        history.writeBytes(text);
        // A text that comes again is in a burst, which later messages will not be in.
        if (seen.size === seen.add(sighting.value).size) continue;
        const { bytes, offset: end } = history;
        grams.begin(this.starts.get(sighting.column) ?? 0, sighting.block);
        while (at < end) {
          const match = matcher.find(history, at);
          grams.addBytes(bytes, at, match);
          if (match === end) break;
          if (matcher.length * BYTE_BITS > matcher.cost) {
            grams.addMark(Token.Match);
            lengths[classOf(matcher.length - MIN_MATCH)]++;
            distances[classOf(matcher.distance - 1)]++;
          }
          // Its bytes count too, since later text may have them without the earlier ones.
          at = match + matcher.length;
          grams.addBytes(bytes, match, at);
        }
        grams.addMark(Token.End);
      }
      matcher.forget(history.offset);
      history.offset = 0;
    }
    return { startCount: this.starts.size, contexts: planContexts(grams, room), lengths, distances };
  }
}
