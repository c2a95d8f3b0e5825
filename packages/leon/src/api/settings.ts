import { choiceOption } from "@binjson/core/internal";
import type { Dialect, Dialects } from "../dialect.ts";
import type { DecodeOptions, EncodeOptions } from "../options.ts";

/** A channel carries its own machinery under this key, so that a bundle without channels has none of it. */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol.for("binjson.leon.plan");

export interface AnyOptions extends EncodeOptions<string>, DecodeOptions<string> {
  /** Set by `parse`, whose original gives binary items as `Buffer`s. */
  nodeBuffers?: boolean;
}

/** What every side needs of a channel. The encoder and the decoder each add their part. */
export interface ChannelPlan {
  readonly options: AnyOptions;
  readonly isClassic: boolean;
}

/** What an encoder or decoder works with, once a channel's options are merged in. */
export interface Settings<Plan> {
  readonly options: AnyOptions;
  readonly dialect: Dialect;
  readonly plan: Plan | undefined;
}

export function planOf<Plan>(channel: unknown): Plan | undefined {
  return (channel as { [PLAN]?: Plan } | null | undefined)?.[PLAN];
}

export function settingsFor<Plan extends ChannelPlan>(dialects: Dialects, given: AnyOptions = {}): Settings<Plan> {
  const plan = planOf<Plan>(given.channel);
  if (given.channel !== undefined && plan?.isClassic !== dialects[0].isClassic) {
    throw new TypeError("the option channel must be a Channel from the same entry of @binjson/leon");
  }
  const options: AnyOptions = plan ? { ...plan.options, ...withoutUndefined(given) } : given;
  const names = dialects.map(({ name }) => name);
  return { options, plan, dialect: dialects[names.indexOf(choiceOption("dialect", options.dialect, names))] };
}

function withoutUndefined(options: AnyOptions): AnyOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
