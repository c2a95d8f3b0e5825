import type { BytesLike } from "@binjson/core";
import { Input, limitOption, recognizeCopies } from "@binjson/core/internal";
import { FORMAT } from "../tags.ts";
import { idText, type Layout } from "./layout.ts";
import { parseModel } from "./parse.ts";

export const DEFAULT_MAX_SIZE = 256 * 1024;

/** The options of `Model.from`, which `train` takes too. */
export interface ModelOptions {
  /** The most bytes in the model's file. Default 256 KiB. */
  maxSize?: number;
}

const layouts = /* @__PURE__ */ new WeakMap<object, Layout>();

/**
 * What `train` learnt from its samples. It never changes. It holds text from the samples, so it is as private as they are.
 *
 * @example const model = Model.from(await readFile("app.bjm"));
 */
export class Model {
  static {
    recognizeCopies(Model, "Model");
  }

  /** Five hexadecimal digits that follow from the model's content. Each message starts with them. */
  readonly id: string;
  readonly #bytes: Uint8Array<ArrayBuffer>;

  private constructor(bytes: Uint8Array<ArrayBuffer>, layout: Layout) {
    if (layout === undefined) throw new TypeError("a Model comes from train or Model.from, and not from new");
    this.id = idText(layout.id);
    this.#bytes = bytes;
    layouts.set(this, layout);
  }

  /**
   * Opens what `toBytes` gave.
   * @throws {DecodeError} for a file that is damaged, no model, of a later version, or larger than `maxSize`
   */
  static from(bytes: BytesLike, options: ModelOptions = {}): Model {
    const maxSize = limitOption("maxSize", options.maxSize, DEFAULT_MAX_SIZE);
    const input = new Input(FORMAT.name);
    input.open(bytes);
    if (input.end > maxSize) throw input.exceeded("maxSize", `the model has more than ${maxSize} bytes`);
    const copy = new Uint8Array(input.bytes);
    input.open(copy);
    return new Model(copy, parseModel(input));
  }

  /** The model's file, to be kept for as long as any message that was written with it. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#bytes.slice();
  }
}

/** Checks the option `model`, and gives what the coders need of it. */
export function layoutFor(model: Model): Layout {
  let layout = layouts.get(model);
  if (layout) return layout;
  if (!(model instanceof Model)) throw new TypeError("the option model must be a Model, from train or Model.from");
  // Another copy of this package made it.
  layout = layoutFor(Model.from(model.toBytes(), { maxSize: Number.POSITIVE_INFINITY }));
  layouts.set(model, layout);
  return layout;
}
