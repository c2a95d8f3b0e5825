import { type Kind, Part, Unit } from "../tags.ts";

/** Where values stand that are alike, such as those under one key. */
export class Place {
  readonly index: number;
  /** A choice's symbol is its index plus one. */
  choices: Choice[] = [];
  table = 0;
  /** The place whose last symbol picks one of the `guided` tables. */
  guide: Place = this;
  guided: number[] = [];
  /** Where a message keeps this place's last symbol and value. Places that nobody asks about share cell 0. */
  cell = 0;

  /** The places of the values under known keys. */
  fields: Map<string, Place> | undefined = undefined;
  /** The places of spelled keys, and of the values under unknown ones. */
  keys: Place = this;
  others: Place = this;
  /** The places of an array's items. The last serves all that follow. */
  items: Place[] = [this];
  /** The choices, sorted for the encoder when it first comes here. */
  menu: Menu | undefined = undefined;

  constructor(index: number) {
    this.index = index;
  }
}

/** How the integers of a range stand for numbers. */
export class Scale {
  readonly unit: Unit;
  readonly divisor: number;
  /** A number may lie this many floats from its quotient, as the result of a sum or a product often does. */
  readonly slack: number;

  constructor(unit: Unit, divisor = 1, slack = 0) {
    this.unit = unit;
    this.divisor = divisor;
    this.slack = slack;
  }
}

export const WHOLE = /* @__PURE__ */ new Scale(Unit.Quotient);

/** One thing that a place expects. All kinds share one class, which keeps the coders monomorphic. */
export class Choice {
  readonly kind: Kind;
  symbol = 0;
  /** A constant, or the text that ends a template. */
  value: unknown = undefined;
  /** The place that is copied, or that a range counts from. */
  source: Place | undefined = undefined;
  /** A range has `count` integers, `step` apart, from `base` on. So do the lengths of arrays and objects. */
  base = 0;
  step = 1;
  count = 1;
  scale = WHOLE;
  parts: TemplatePart[] = NONE;
  /** For each character of a code, those that it can be. */
  alphabets: Alphabet[] = NONE;
  /** Which of the model's starts a text has. */
  start = 0;
  shape: Shape | undefined = undefined;

  constructor(kind: Kind) {
    this.kind = kind;
  }
}

const NONE: never[] = [];

export interface TemplatePart {
  readonly kind: Part;
  /** The literal text that comes first. */
  readonly before: string;
  /** The place that is echoed, or the slot that holds the word or number. */
  readonly place: Place;
  /** How a number is spelled, from its most significant digits on. */
  readonly groups: readonly DigitGroup[];
}

/** Such as the month in a date: it comes after "-", has two digits, and takes 12 values from 1 on. */
export interface DigitGroup {
  readonly before: string;
  /** Zero for as many digits as it takes. */
  readonly width: number;
  readonly least: number;
  /** The first group has no bound, and ignores this. */
  readonly radix: number;
}

export class Alphabet {
  /** ASCII only. */
  readonly letters: string;
  /** By character code: its index plus one. */
  readonly ranks = new Uint8Array(128);

  constructor(letters: string) {
    this.letters = letters;
    for (let index = 0; index < letters.length; index++) this.ranks[letters.charCodeAt(index)] = index + 1;
  }
}

export class Shape {
  readonly keys: string[];
  readonly places: Place[];
  /** Its index among all the shapes of the model. */
  index = 0;
  readonly keysLength: number;
  uses = 0;
  /** Reads the values and builds the object, once the shape is in frequent use. */
  read: ((reader: unknown, places: Place[], depth: number) => unknown) | undefined = undefined;

  constructor(keys: string[], places: Place[]) {
    this.keys = keys;
    this.places = places;
    this.keysLength = keys.reduce((sum, key) => sum + key.length, 0);
  }
}

/** A place's choices in the order in which the encoder tries them. */
export interface Menu {
  /** Copies, and templates without slots. */
  readonly echoes: Choice[];
  readonly constants: Map<unknown, Choice>;
  /** The choices of null, false, true and undefined, as symbols. */
  readonly singletons: number[];
  readonly ranges: Choice[];
  /** Templates with slots, and codes. */
  readonly patterns: Choice[];
  readonly text: Choice | undefined;
  readonly arrays: Choice[];
  readonly shapes: Choice[];
  readonly objects: Choice[];
}

/** A message's last string or number at each place, by cell. */
export type Memory = (string | number | undefined)[];

export function hasSlots({ parts }: Choice): boolean {
  return parts.some(({ kind }) => kind !== Part.Echo);
}
