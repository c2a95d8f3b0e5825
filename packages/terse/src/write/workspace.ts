import { Output } from "@binjson/core/internal";
import { contextAfterMatch } from "../coder/contexts.ts";
import { RangeEncoder } from "../coder/range-encoder.ts";
import type { Layout } from "../model/layout.ts";
import { MIN_MATCH, Token } from "../tags.ts";
import { Matcher } from "./matcher.ts";

/** A match of this length is taken without a look at what its bytes would cost. */
const SURE_LENGTH = 64;

let idle: Workspace | undefined;

/** The buffers of one message. They are too large for each encoder to have its own. */
export class Workspace {
  readonly coder = new RangeEncoder();
  /** The text that the message has spelled. */
  readonly history = new Output(new Uint8Array(1 << 14));
  private readonly matcher = new Matcher();

  static borrow(layout: Layout): Workspace {
    const workspace = idle ?? new Workspace();
    idle = undefined;
    workspace.coder.begin(layout.tables);
    return workspace;
  }

  giveBack(): void {
    this.matcher.forget(this.history.offset);
    this.history.reset();
    this.coder.release();
    idle = this;
  }

  /** Writes the history from `start` on as tokens. */
  writeTokens({ text }: Layout, textStart: number, start: number): void {
    const { coder, history, matcher } = this;
    const { contexts } = text;
    const { bytes, offset: end } = history;
    let context = text.starts[textStart];
    for (let at = start; at < end; ) {
      const match = matcher.find(history, at);
      while (at < match) context = coder.writeToken(contexts, context, Token.FirstByte + bytes[at++]);
      if (at === end) break;
      // The match's bytes are written one by one, and taken back as soon as they cost more than it does.
      const { size, low, range } = coder;
      const before = context;
      const matchEnd = match + matcher.length;
      if (matcher.length < SURE_LENGTH) {
        const most = coder.bitsWritten + matcher.cost;
        while (at < matchEnd && coder.bitsWritten <= most) {
          context = coder.writeToken(contexts, context, Token.FirstByte + bytes[at++]);
        }
        if (coder.bitsWritten <= most) continue;
      }
      coder.rewind(size, low, range);
      coder.writeToken(contexts, before, Token.Match);
      coder.writeCount(text.lengths, matcher.length - MIN_MATCH);
      coder.writeCount(text.distances, matcher.distance - 1);
      at = matchEnd;
      context = contextAfterMatch(contexts, bytes, match, at);
    }
    coder.writeToken(contexts, context, Token.End);
  }
}
