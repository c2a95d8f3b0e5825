// Cuts a string into words, numbers and times, with the punctuation between them.

import { POWERS_OF_TEN } from "../coder/range.ts";
import type { DigitGroup } from "../model/places.ts";
import { MAX_DIGITS, Part } from "../tags.ts";

export interface Piece {
  readonly kind: Part;
  /** The punctuation that comes first. */
  readonly before: string;
  readonly text: string;
  /** Pieces with the same form can share a part of a template. */
  readonly form: string;
}

const DATE = /^\d{4}([-/])(?:0[1-9]|1[0-2])\1(?:0[1-9]|[12]\d|3[01])/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d{1,6})?)?/;
const PIECE = /* @__PURE__ */ new RegExp(
  `(${DATE.source.slice(1).replace("\\1", "\\2")}(?:[T _]${TIME.source.slice(1)})?|${TIME.source.slice(1)})|` +
    "(\\d+(?:\\.\\d+)+)|[0-9A-Za-z\\x80-\\uffff]+",
  "g",
);
/** Letters and then digits, such as "conn42", or the reverse, such as "16km". */
const NUMBERED = /^([A-Za-z]*)(\d+)([A-Za-z]*)$/;
const HEX = /^(?:0x)?[0-9a-f]{4,}$/i;
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;

const MOMENT = /(\d{4}[-/]\d\d[-/]\d\d)[T _](\d\d:[\d:.,]+)/;

/** Days are often written as a moment, such as local midnight in UTC. */
export function haveFewTimesOfDay(texts: string[]): boolean {
  const moments = texts.map((text) => MOMENT.exec(text)).filter((match) => match !== null);
  const [days, times] = [1, 2].map((group) => new Set(moments.map((match) => match[group])).size);
  return days > 4 * times;
}

/** Gives the pieces, and leaves the punctuation at the end to the caller. With `areDays`, a date's time is a piece of its own. */
export function cutIntoPieces(
  text: string,
  echo: string | undefined,
  areDays: boolean,
): { pieces: Piece[]; end: string } {
  const pieces: Piece[] = [];
  let end = "";
  const add = (kind: Part, piece: string, form: string) => {
    if (piece === "") return;
    pieces.push({ kind, before: end, text: piece, form });
    end = "";
  };
  const addTime = (time: string) => add(Part.Number, time, `time ${time.replace(/\d/g, "0")}`);
  const addDigits = (digits: string) => {
    if (digits.length <= MAX_DIGITS) add(Part.Number, digits, "number");
    else if (digits.length > 2 * MAX_DIGITS - 6) add(Part.Word, digits, "word");
    else for (const half of [digits.slice(0, -9), digits.slice(-9)]) add(Part.Number, half, `digits ${half.length}`);
  };
  const addRun = (run: string) => {
    const [, head, digits, tail] = NUMBERED.exec(run) ?? [];
    if (digits === undefined || (head && tail) || (digits !== run && run.length >= 7 && HEX.test(run))) {
      add(Part.Word, run, "word");
    } else {
      add(Part.Word, head, "word");
      addDigits(digits);
      add(Part.Word, tail, "word");
    }
  };
  const addStretch = (stretch: string) => {
    let at = 0;
    PIECE.lastIndex = 0;
    for (let match = PIECE.exec(stretch); match; match = PIECE.exec(stretch)) {
      const [run, time, , dotted] = match;
      end += stretch.slice(at, match.index);
      at = match.index + run.length;
      const runs = dotted?.split(".") ?? [run];
      if (time && areDays && MOMENT.test(run)) {
        addTime(run.slice(0, 10));
        end = run[10];
        addTime(run.slice(11));
      } else if (time) addTime(run);
      else if (runs.length === 2 && run.length <= MAX_DIGITS) add(Part.Number, run, `decimal ${runs[1].length}`);
      else {
        for (const [index, each] of runs.entries()) {
          if (index > 0) end += ".";
          addRun(each);
        }
      }
    }
    end += stretch.slice(at);
  };
  const addWithIds = (stretch: string) => {
    const ids = stretch.length < 36 ? [] : (stretch.match(UUID) ?? []);
    for (const [index, between] of (ids.length > 0 ? stretch.split(UUID) : [stretch]).entries()) {
      addStretch(between);
      if (index < ids.length) add(Part.Word, ids[index], "uuid");
    }
  };
  const at = echo === undefined ? -1 : text.indexOf(echo);
  if (echo !== undefined && at >= 0) {
    addWithIds(text.slice(0, at));
    add(Part.Echo, echo, "echo");
    addWithIds(text.slice(at + echo.length));
  } else addWithIds(text);
  return { pieces, end };
}

/** How the numbers of these pieces, which have one form, are spelled. */
export function groupsOf(pieces: Piece[]): DigitGroup[] {
  const [{ form, text }] = pieces;
  if (form.startsWith("time")) return timeGroups(text);
  const wholes = pieces.map((piece) => piece.text.split(".")[0]);
  const padded = wholes.filter((digits) => digits.length > 1 && digits[0] === "0");
  const isFixed =
    form.startsWith("digits") ||
    (padded.length > 0 && wholes.filter(({ length }) => length === padded[0].length).length > 0.9 * wholes.length);
  const whole = { before: "", width: isFixed ? (padded[0] ?? wholes[0]).length : 0, least: 0, radix: 1 };
  const places = text.split(".")[1]?.length;
  return places ? [whole, { before: ".", width: places, least: 0, radix: POWERS_OF_TEN[places] }] : [whole];
}

/** Every month counts 31 days, which wastes a hundredth of a bit and needs no calendar. */
function timeGroups(text: string): DigitGroup[] {
  const runs = text.split(/\D/);
  const separators = ["", ...text.replace(/\d/g, "")];
  // Microseconds fit a range for 140 years.
  const firstYear = runs[6]?.length > 3 ? 1970 : 0;
  const fields = [
    [firstYear, 1],
    [1, 12],
    [1, 31],
    [0, 24],
    [0, 60],
    [0, 60],
  ].slice(DATE.test(text) ? 0 : 3);
  return runs.map(({ length: width }, index) => {
    const [least, radix] = fields[index] ?? [0, POWERS_OF_TEN[width]];
    return { before: separators[index], width, least, radix };
  });
}
