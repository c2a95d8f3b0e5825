/// <reference types="node" />
import { Transform, type TransformCallback, type TransformOptions } from "node:stream";

/** Node counts waiting objects, whatever their size. No more are made while those that wait hold this many bytes. */
export const MAX_WAITING_WEIGHT = 8 * 2 ** 20;

/** Makes output only as fast as it is read, and fails only after all earlier output was read, which Node would drop. */
export class PacedTransform extends Transform {
  readonly #convert: (input: unknown) => Iterator<unknown>;
  readonly #checkEnd: (() => void) | undefined;
  readonly #weigh: ((output: unknown) => number) | undefined;
  #resume: (() => void) | undefined;
  /** What to do once all output was read. */
  #whenRead: (() => void) | undefined;
  #waitingWeight = 0;

  /** `weigh` says about how many bytes the latest output holds. */
  constructor(
    options: TransformOptions,
    convert: (input: unknown) => Iterator<unknown>,
    checkEnd?: () => void,
    weigh?: (output: unknown) => number,
  ) {
    super(options);
    this.#weigh = weigh;
    this.#convert = convert;
    this.#checkEnd = checkEnd;
  }

  override _transform(input: unknown, _encoding: string, done: TransformCallback): void {
    let outputs: Iterator<unknown> | undefined;
    const pump = (): void => {
      for (let wanted = true; wanted; ) {
        if (this.readableLength === 0) this.#waitingWeight = 0;
        if (this.#waitingWeight >= MAX_WAITING_WEIGHT) {
          this.#whenRead = pump;
          return;
        }
        let next: IteratorResult<unknown>;
        try {
          outputs ??= this.#convert(input);
          next = outputs.next();
        } catch (error) {
          this.#failWhenRead(error, done);
          return;
        }
        if (next.done) {
          done();
          return;
        }
        wanted = this.push(next.value);
        if (this.#weigh && this.readableLength > 0) this.#waitingWeight += this.#weigh(next.value);
      }
      this.#resume = pump;
    };
    pump();
  }

  override _flush(done: TransformCallback): void {
    try {
      this.#checkEnd?.();
    } catch (error) {
      this.#failWhenRead(error, done);
      return;
    }
    done();
  }

  override _read(size: number): void {
    const resume = this.#resume;
    this.#resume = undefined;
    resume?.();
    if (!this.#resume && !this.#whenRead) super._read(size);
  }

  override read(size?: number): unknown {
    const output = super.read(size);
    if (this.#whenRead && this.readableLength === 0) {
      process.nextTick(this.#whenRead);
      this.#whenRead = undefined;
    }
    return output;
  }

  #failWhenRead(error: unknown, done: TransformCallback): void {
    if (this.readableLength === 0) done(error as Error);
    else this.#whenRead = () => done(error as Error);
  }
}
