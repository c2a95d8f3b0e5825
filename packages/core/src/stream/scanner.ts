import type { Input } from "../bytes/input.ts";
import type { ValueReader } from "../decode/value-reader.ts";
import { MANY_ITEMS } from "../tokens/known-headers.ts";
import { Skimmer } from "../tokens/skimmer.ts";
import { type Container, itemsIn, type Tokenizer } from "../tokens/token.ts";
import { TokenWalker } from "../tokens/walker.ts";

/** A small value is done before learning its headers would pay. */
const LEARN_AFTER = 256;

/** Finds where one value of a stream ends, as its bytes come. Positions count from the start of the stream. */
export class Scanner {
  private readonly input: Input;
  private readonly maxDepth: number;
  private readonly walker: TokenWalker;
  private readonly outer: Container | undefined;
  private skimmer: Skimmer | undefined = undefined;
  private tokensSinceGroup = 0;
  private declaredEnd = 0;

  constructor(reader: ValueReader, tokenize: Tokenizer, outer: Container | undefined) {
    this.input = reader.input;
    this.maxDepth = reader.limits.maxDepth;
    this.walker = new TokenWalker(reader, tokenize, { entersBodies: false, outer });
    this.outer = outer;
  }

  /** Where the last token ends, which may lie past the input. */
  get position(): number {
    return this.walker.position;
  }

  /** Where the value ends at the earliest, by the counts that it has declared. */
  get leastEnd(): number {
    return Math.max(this.position, this.declaredEnd);
  }

  /** Goes as far as the input does, and tells whether it holds the whole value. May throw `truncated` instead of false. */
  scanOn(): boolean {
    const { input, walker } = this;
    const available = input.origin + input.end;
    while (walker.catchUp()) {
      if (walker.done) return true;
      const { parent, position } = walker;
      // Throwing is slow, and this is the usual way to run dry.
      if (position === available && (parent ?? this.outer)?.token.context === undefined) break;
      if (parent && this.tokensSinceGroup > LEARN_AFTER) this.skimmer ??= new Skimmer(input, walker, this.maxDepth);
      if (!this.skimmer?.skim()) this.read();
    }
    return false;
  }

  private read(): void {
    const { walker } = this;
    const { parent, position } = walker;
    const index = parent?.index ?? 0;
    const token = walker.next();
    if (token.kind === "group") {
      // A group may define what later headers mean.
      this.skimmer = undefined;
      this.tokensSinceGroup = 0;
    } else {
      this.tokensSinceGroup++;
      if (parent) this.skimmer?.learn(parent.token, index, position, token);
    }
    // A smaller count may be skimmed, and the result must not depend on whether it was.
    if (itemsIn(token) >= MANY_ITEMS && (token.context === undefined || token.kind === "group")) {
      this.declaredEnd = Math.max(this.declaredEnd, walker.position + itemsIn(token));
    }
  }
}
