import type { Model } from "./model/model.ts";

/**
 * Keeps one coder for each model or list of models. Nearly every call passes `{ model }` and nothing else, and making
 * a coder takes longer than a small message does.
 */
export function reusing<Options extends { model?: Model | readonly Model[] }, Coder>(
  create: (options?: Options) => Coder,
): (options?: Options) => Coder {
  const kept = new WeakMap<object, { models: readonly Model[] | undefined; coder: Coder }>();
  return (options) => {
    const model = options?.model;
    const models: readonly Model[] | undefined = Array.isArray(model) ? model : undefined;
    const key = models ? models[0] : model;
    if (typeof key !== "object" || key === null || !hasOnlyModel(options as Options)) return create(options);
    let entry = kept.get(key);
    if (entry === undefined || !isSameList(entry.models, models)) {
      // A copy, since the caller may change the list.
      const own = models?.slice();
      entry = { models: own, coder: create({ model: own ?? model } as Options) };
      kept.set(key, entry);
    }
    return entry.coder;
  };
}

function hasOnlyModel(options: object): boolean {
  for (const name in options) if (name !== "model") return false;
  return options.constructor === Object;
}

function isSameList(known: readonly Model[] | undefined, models: readonly Model[] | undefined): boolean {
  return (
    known === models ||
    (known?.length === models?.length && !!known?.every((model, index) => model === models?.[index]))
  );
}
