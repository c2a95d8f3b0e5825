import { DecodeError } from "../base/errors.ts";
import { type Splitter, UNFINISHED, type ValueSource } from "../stream/splitter.ts";
import { isDamage } from "./archive/archive.ts";
import type { Piece } from "./archive/members.ts";

/** Turns a file's content into values. With `onDamage`, it takes up again at the run after any damage. */
export class RunValues implements ValueSource<Piece | DecodeError> {
  private readonly splitter: Splitter<unknown>;
  private readonly onDamage: ((error: DecodeError) => void) | undefined;
  /** The rest of this run cannot be read. A file that has no runs is one. */
  private isSkipping = false;
  /** Another tool has cut the members within values, so that no later one can be told to start with a value. */
  private hasSplitValues = false;
  private lastDamage: DecodeError | undefined = undefined;

  constructor(splitter: Splitter<unknown>, onDamage: ((error: DecodeError) => void) | undefined) {
    this.splitter = splitter;
    this.onDamage = onDamage;
  }

  feed(piece: Piece | DecodeError): void {
    if (isDamage(piece)) {
      this.passOver(piece);
      this.isSkipping = false;
    } else if (this.hasSplitValues && this.lastDamage) throw this.lastDamage;
    else if (piece.runEnd !== undefined) {
      this.hasSplitValues ||= this.splitter.buffer.size > 0;
      this.isSkipping = false;
    } else if (!this.isSkipping) this.splitter.feed(piece.bytes);
  }

  next(): unknown {
    try {
      return this.splitter.next();
    } catch (error) {
      this.passOverValues(error);
      return UNFINISHED;
    }
  }

  end(): void {
    try {
      this.splitter.end();
    } catch (error) {
      this.passOverValues(error);
    }
  }

  /** A limit is no damage, and neither is a hook's own error. */
  private passOverValues(error: unknown): void {
    if (!(error instanceof DecodeError) || (error.code !== "invalid" && error.code !== "truncated")) throw error;
    this.passOver(error);
    this.isSkipping = true;
  }

  private passOver(error: DecodeError): void {
    const { splitter, onDamage } = this;
    if (!onDamage) throw error;
    splitter.skip(splitter.buffer.size);
    splitter.reader.missMessages?.();
    this.lastDamage = error;
    onDamage(error);
  }
}
