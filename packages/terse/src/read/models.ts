import type { DecodeError } from "@binjson/core";
import type { Input } from "@binjson/core/internal";
import { builtInLayout, idText, type Layout } from "../model/layout.ts";
import { layoutFor, type Model } from "../model/model.ts";
import type { DecodeOptions } from "../options.ts";
import { BUILT_IN_ID, RESERVED_IDS } from "../tags.ts";

/** The `DecodeError` for a message whose model is not at hand. Its code is `invalid`, and its option `model`. */
export interface MissingModelError extends DecodeError {
  /** The id of the model that the message was written with. */
  readonly wantedModel: string;
  /** The ids of the models that were passed. */
  readonly givenModels: readonly string[];
}

/** The models that a reader has at hand. */
export class Models {
  private readonly layouts: Layout[] = [];

  constructor(option: DecodeOptions["model"]) {
    const models: readonly Model[] = option === undefined ? [] : Array.isArray(option) ? option : [option];
    for (const model of models) {
      const layout = layoutFor(model);
      const twin = models[this.layouts.findIndex(({ id }) => id === layout.id)];
      if (twin && twin !== model && twin.toBytes().join() !== model.toBytes().join()) {
        throw new TypeError(
          `the option model must be free of different models with one id, and has two of ${model.id}`,
        );
      }
      this.layouts.push(layout);
    }
  }

  /** `start` is where the message starts. */
  find(id: number, input: Input, start: number): Layout {
    const { layouts } = this;
    for (let index = 0; index < layouts.length; index++) if (layouts[index].id === id) return layouts[index];
    if (id === BUILT_IN_ID) return builtInLayout();
    if (id >= RESERVED_IDS) {
      throw input.error("invalid", "the message is of a later version", start, "update @binjson/terse");
    }
    const wantedModel = idText(id);
    const givenModels = layouts.map((layout) => idText(layout.id));
    const given = layouts.length === 0 ? "the reader has none" : `the reader has only ${givenModels.join(", ")}`;
    const reason = `the message needs the model ${wantedModel}, but ${given}`;
    const error = input.error("invalid", reason, start, "pass its model in the option model", { option: "model" });
    throw Object.assign(error, { wantedModel, givenModels });
  }
}
