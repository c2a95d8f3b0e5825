import { Output } from "@binjson/core/internal";
import { RangeEncoder } from "../coder/range-encoder.ts";
import { FIRST_ENTRY, shareAt, TOTAL } from "../coder/tables.ts";
import type { Layout } from "../model/layout.ts";
import type { Shape } from "../model/places.ts";
import { ESCAPE, MIN_MATCH, Token } from "../tags.ts";
import { KnownText, Phrases } from "./lexicon.ts";
import { Splitter } from "./splitter.ts";

/** What only an encoder needs of a model. */
export interface Index {
  readonly phrases: Phrases;
  readonly known: KnownText;
  /** Under their first key. */
  readonly shapes: Map<string, Shape[]>;
}

const indexes = /* @__PURE__ */ new WeakMap<Layout, Index>();

export function indexFor(layout: Layout): Index {
  let index = indexes.get(layout);
  if (index) return index;
  const { tables, text } = layout;
  const costs = new Uint8Array(tables[text.table]).map((_, token) =>
    tokenCost(token, TOTAL / shareAt(tables, text.table + FIRST_ENTRY + token)),
  );
  const shapes = new Map<string, Shape[]>();
  for (const shape of layout.shapes) {
    if (!shapes.get(shape.keys[0])?.push(shape)) shapes.set(shape.keys[0], [shape]);
  }
  index = { phrases: new Phrases(text.bytes, text.phraseStarts, costs), known: new KnownText(text.bytes), shapes };
  indexes.set(layout, index);
  return index;
}

/** In quarters of a bit, for a token that comes once in `rarity`. It is rated low, since its context helps it. */
export function tokenCost(token: number, rarity: number): number {
  return 3 * (32 - Math.clz32(rarity)) + (token === ESCAPE ? 32 : 0);
}

let idle: Workspace | undefined;

/** The buffers of one message. They are too large for each encoder to have its own. */
export class Workspace {
  readonly coder = new RangeEncoder();
  /** The text that the message has spelled. */
  readonly history = new Output(new Uint8Array(1 << 14));
  private readonly splitter = new Splitter();

  static borrow(layout: Layout, index: Index): Workspace {
    const workspace = idle ?? new Workspace();
    idle = undefined;
    workspace.coder.begin(layout.tables);
    workspace.splitter.phrases = index.phrases;
    workspace.splitter.known = index.known;
    return workspace;
  }

  giveBack(): void {
    this.splitter.forget(this.history.offset);
    this.history.reset();
    this.coder.release();
    idle = this;
  }

  /** Writes the history from `start` on as tokens. */
  writeTokens({ text }: Layout, firstContext: number, start: number): void {
    const { coder, history, splitter } = this;
    const { contexts } = text;
    for (let at = start, context = firstContext; ; at += splitter.length) {
      const token = at < history.offset ? splitter.next(history, at) : Token.End;
      coder.writeGuided(context < contexts.length ? contexts[context] : 0, text.table, token);
      if (token === Token.End) return;
      if (token === ESCAPE) coder.writeBytes(history.bytes, at, at + 1);
      else if (token === Token.Near) {
        coder.writeCount(text.nearLengths, splitter.length - MIN_MATCH);
        coder.writeCount(text.nearDistances, at - splitter.from - 1);
      } else if (token === Token.Far) {
        coder.writeCount(text.farLengths, splitter.length - MIN_MATCH);
        coder.writeUniform(splitter.from, text.bytes.length - splitter.length + 1);
      }
      context = token;
    }
  }
}
