import { type Choice, hasSlots, type Memory, type Menu, type Place } from "../model/places.ts";
import { integerIn, originOf } from "../numbers.ts";
import { Kind, MAX_RANGE, SINGLETONS, Unit } from "../tags.ts";
import { fitsCode, fitsTemplate, type Slots } from "./patterns.ts";

export function menuOf(place: Place): Menu {
  return place.menu ?? sortChoices(place);
}

function sortChoices(place: Place): Menu {
  const ofKind = (kind: Kind) => place.choices.filter((choice) => choice.kind === kind);
  const constants = new Map(ofKind(Kind.Constant).map((choice) => [choice.value, choice]));
  const templates = ofKind(Kind.Template);
  place.menu = {
    echoes: [...ofKind(Kind.Copy), ...templates.filter((choice) => !hasSlots(choice))],
    constants,
    singletons: SINGLETONS.map((value) => constants.get(value)?.symbol ?? 0),
    ranges: ofKind(Kind.Range),
    patterns: [...templates.filter(hasSlots), ...ofKind(Kind.Code)],
    text: ofKind(Kind.Text)[0],
    arrays: ofKind(Kind.Array),
    shapes: ofKind(Kind.Shape),
    objects: ofKind(Kind.Object),
  };
  return place.menu;
}

/** If it gives a template, `slots` has the values of its slots. */
export function chooseForString(menu: Menu, text: string, memory: Memory, slots: Slots): Choice | undefined {
  const { echoes, patterns } = menu;
  for (let index = 0; index < echoes.length; index++) {
    const choice = echoes[index];
    const { source } = choice;
    if (source ? memory[source.cell] === text : fitsTemplate(choice, text, memory, slots)) return choice;
  }
  const constant = menu.constants.get(text);
  if (constant !== undefined) return constant;
  for (let index = 0; index < patterns.length; index++) {
    const choice = patterns[index];
    if (choice.kind === Kind.Code ? fitsCode(choice, text) : fitsTemplate(choice, text, memory, slots)) return choice;
  }
  return menu.text;
}

/** Not for `-0` and `NaN`, which are always plain. */
export function chooseForNumber(menu: Menu, value: number, memory: Memory): Choice | undefined {
  const { echoes } = menu;
  for (let index = 0; index < echoes.length; index++) {
    const { source } = echoes[index];
    if (source !== undefined && Object.is(memory[source.cell], value)) return echoes[index];
  }
  return menu.constants.get(value) ?? chooseRange(menu, value, Unit.Quotient, memory);
}

/** `type` is the unit of a date, a bigint or a whole float, and `Unit.Quotient` for any number. */
export function chooseRange({ ranges }: Menu, value: number, type: Unit, memory: Memory): Choice | undefined {
  let last: Choice | undefined;
  let distance = Number.NaN;
  for (let index = 0; index < ranges.length; index++) {
    const range = ranges[index];
    const { scale, step } = range;
    // Ranges that count alike stand together.
    if (last === undefined || scale !== last.scale || range.source !== last.source) {
      const integer =
        type === (scale.unit < Unit.Date ? Unit.Quotient : scale.unit) ? integerIn(scale, value) : Number.NaN;
      distance = Math.abs(integer) <= MAX_RANGE ? integer - originOf(range, memory) : Number.NaN;
    }
    last = range;
    const offset = distance - range.base;
    if (offset >= 0 && offset < step * range.count && (step === 1 || offset % step === 0)) return range;
  }
  return undefined;
}

/** Among arrays or objects, by the number of their items. */
export function chooseLength(choices: Choice[], length: number): Choice | undefined {
  for (let index = 0; index < choices.length; index++) {
    const { base, count } = choices[index];
    if (length >= base && length < base + count) return choices[index];
  }
  return undefined;
}

export function chooseShape({ shapes }: Menu, keys: string[]): Choice | undefined {
  for (let index = 0; index < shapes.length; index++) {
    if (areSame(shapes[index].shape?.keys as string[], keys)) return shapes[index];
  }
  return undefined;
}

export function areSame(known: string[], keys: string[]): boolean {
  if (known.length !== keys.length) return false;
  for (let index = keys.length - 1; index >= 0; index--) if (known[index] !== keys[index]) return false;
  return true;
}
