/// <reference types="node" />
import { PacedTransform } from "@binjson/core/internal/node";
import { refuseOtherOptions, splitStreamOptions, type TransformOptions } from "../dialects/adapting.ts";
import { knownOptions, type Options } from "./options.ts";
import { ChunkUnpackr, Packr, Unpackr } from "./packr.ts";

/** A Node stream from values to bytes, in which each record is defined once. */
export class PackrStream extends PacedTransform {
  packr: Packr;

  constructor(options?: (Options & TransformOptions & { packr?: Packr }) | null) {
    const [forStream, { packr, ...forPackr }] = splitStreamOptions(options ?? {});
    super({ ...forStream, writableObjectMode: true }, (value) => [this.packr.pack(value)].values());
    if (packr) refuseOtherOptions("a PackrStream that is given a packr", knownOptions(forPackr), []);
    this.packr = packr ?? new Packr({ ...forPackr, sequential: forPackr.sequential ?? true });
  }
}

/** A Node stream from bytes to values. */
export class UnpackrStream extends PacedTransform {
  readonly unpackr: Unpackr;
  readonly #reader: ChunkUnpackr;

  constructor(options?: (Options & TransformOptions & { unpackr?: Unpackr }) | null) {
    const [forStream, { unpackr, ...forUnpackr }] = splitStreamOptions(options ?? {});
    super(
      { ...forStream, objectMode: true },
      (chunk) => this.#valuesOf(chunk),
      () => this.#reader.end(),
    );
    if (unpackr) refuseOtherOptions("an UnpackrStream that is given an unpackr", knownOptions(forUnpackr), []);
    this.unpackr = unpackr ?? new Unpackr(forUnpackr);
    this.#reader = new ChunkUnpackr(this.unpackr);
  }

  /** What stands for `null`, which would end the stream. */
  getNullValue(): unknown {
    return Symbol.for("null");
  }

  *#valuesOf(chunk: unknown): Generator<unknown> {
    for (const value of this.#reader.read(chunk)) yield value === null ? this.getNullValue() : value;
  }
}
