import { commonTemplate, type Template, types } from "@binjson/leon";
import { trainDictionary } from "@binjson/pson";
import { train as trainModel } from "@binjson/terse";
import type { Format, Shared } from "../formats/format.ts";
import type { Part } from "../formats/parts.ts";
import { presetFrom } from "./preset.ts";
import { withStandIns } from "./stand-ins.ts";

type Learner = (messages: unknown[], areAll: boolean) => Shared;

const LEARNERS: Record<Part, Learner> = {
  dictionary: (messages) => ({ dictionary: trainDictionary(messages, { replacer: withoutBigint }) }),
  template(messages, areAll) {
    const narrowest = commonTemplate(messages);
    return { template: areAll ? narrowest : withAnyNumbers(narrowest) };
  },
  model: (messages) => ({ model: [trainModel(messages)] }),
  preset: (messages) => ({ preset: presetFrom(messages) }),
};

/** What a format needs both sides to hold. With `areAll`, it need leave no room for other messages. */
export function learn(format: Format, messages: unknown[], areAll = false): Shared {
  if (format.shares === undefined) return {};
  const samples = messages.map((message) => withStandIns(message, format));
  return LEARNERS[format.shares](samples, areAll);
}

/** Ids and counters outgrow the width that the first messages suggest. */
function withAnyNumbers(template: Template): Template {
  if (typeof template === "number") return template <= types.DOUBLE ? types.DYNAMIC : template;
  if (typeof template !== "object") return template;
  if (Array.isArray(template)) return template.map(withAnyNumbers);
  return Object.fromEntries(Object.entries(template).map(([key, field]) => [key, withAnyNumbers(field)]));
}

/** Training looks only at strings, and must not stop at an integer that the format has no room for. */
function withoutBigint(_key: unknown, value: unknown): unknown {
  return typeof value === "bigint" ? 0 : value;
}
