// What only CBOR has.

export enum TagNumber {
  DateText = 0,
  EpochTime = 1,
  BigInt = 2,
  NegativeBigInt = 3,
  /** It only says that the bytes are CBOR. */
  SelfDescribed = 55799,
}

/** A value with a number that says what it means. */
export class CborTag {
  readonly tag: number | bigint;
  readonly value: unknown;

  constructor(tag: number | bigint, value: unknown) {
    this.tag = tag;
    this.value = value;
  }
}

/** A constant other than the booleans, `null` and `undefined`. */
export class CborSimple {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

export function isSimpleValue(value: unknown): value is number {
  return typeof value === "number" && value === (value & 0xff) && (value < 20 || value >= 32);
}

/** Whole seconds are a number. A fraction of one would not be exact as a float, so it is text. */
export function tagOfDate(date: Date): CborTag {
  return date.getUTCMilliseconds() === 0
    ? new CborTag(TagNumber.EpochTime, date.getTime() / 1000)
    : new CborTag(TagNumber.DateText, date.toISOString());
}

const DATE_TEXT = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,3}0*)?(?:Z|[+-]\d\d:\d\d)$/;

/** `Date` would take 30 February for a day in March. */
function hasRealDay(text: string): boolean {
  const day = text.slice(0, text.indexOf("T") + 1);
  return new Date(`${day}00:00Z`).toJSON()?.startsWith(day) === true;
}

/** The date that a tag spells, if it is one to the millisecond. */
export function dateOfTag({ tag, value }: CborTag): Date | undefined {
  const isText = tag === TagNumber.DateText && typeof value === "string" && DATE_TEXT.test(value) && hasRealDay(value);
  const seconds = tag === TagNumber.EpochTime ? Object(value).valueOf() : undefined;
  const date = new Date(isText ? value : typeof seconds === "number" ? Math.round(seconds * 1000) : Number.NaN);
  return !Number.isNaN(date.getTime()) && (isText || date.getTime() / 1000 === seconds) ? date : undefined;
}
