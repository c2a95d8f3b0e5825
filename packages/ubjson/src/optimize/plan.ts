import { choiceOption, DEFAULT_MAX_EMPTY_ITEMS, type Input, KEEP_FLOATS, limitOption } from "@binjson/core/internal";
import { UNTYPED } from "../headers.ts";
import type { EncodeOptions } from "../options.ts";
import { isEmptyType, Tag } from "../tags.ts";
import { Survey } from "./survey.ts";
import { numberAt, type Visitor } from "./walk.ts";

export interface Optimizing {
  arrays: boolean;
  objects: boolean;
  maxEmptyItems: number;
  /** Whether an integer among fractions must stay one. */
  keepsIntegers: boolean;
}

/** Gives `undefined` if there is nothing to optimize. */
export function optimizingFor(options: EncodeOptions): Optimizing | undefined {
  const arrays = choiceOption("optimizeArrays", options.optimizeArrays, [false, true, "onlyTypedArrays"]) === true;
  const objects = choiceOption("optimizeObjects", options.optimizeObjects, [false, true]);
  const maxEmptyItems = limitOption("maxEmptyItems", options.maxEmptyItems, DEFAULT_MAX_EMPTY_ITEMS);
  const keepsIntegers = Reflect.get(options, KEEP_FLOATS) === true;
  return arrays || objects ? { arrays, objects, maxEmptyItems, keepsIntegers } : undefined;
}

export interface TypedContainer {
  /** Where its opening marker stands in the plain message. */
  start: number;
  type: number;
  count: number;
}

/** Lists the containers that are to get a type. */
export class Planner implements Visitor {
  readonly typed: TypedContainer[] = [];
  private readonly input: Input;
  private readonly optimizing: Optimizing;
  private open: Survey | undefined = undefined;
  private emptyItems = 0;

  constructor(input: Input, optimizing: Optimizing) {
    this.input = input;
    this.optimizing = optimizing;
  }

  item(tag: number, start: number, opens: boolean): void {
    this.open?.add(tag, numberAt(this.input, tag, start));
    if (opens) this.open = new Survey(this.open, start, tag === Tag.ArrayStart);
  }

  close(): void {
    const survey = this.open as Survey;
    const { start, count, isArray } = survey;
    const { arrays, objects, maxEmptyItems, keepsIntegers } = this.optimizing;
    this.open = survey.parent;
    const type = (isArray ? arrays : objects) ? survey.bestType(keepsIntegers) : UNTYPED;
    if (type === UNTYPED) return;
    if (isArray && isEmptyType(type)) {
      if (this.emptyItems + count > maxEmptyItems) return;
      this.emptyItems += count;
    }
    this.typed.push({ start, type, count });
  }
}
