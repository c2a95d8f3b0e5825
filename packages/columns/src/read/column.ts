import { NO_NUMBERS } from "./sequences.ts";

/** A column's values by their type, each with the place of the next. */
export class Column {
  kinds: Float64Array = NO_NUMBERS;
  nextKind = 0;
  size = 0;
  /** 0 if all are of one kind, which then stands once. */
  kindMask = 0;
  hasOnlyNumbers = false;
  lengths: Float64Array = NO_NUMBERS;
  nextLength = 0;
  numbers: Float64Array = NO_NUMBERS;
  nextNumber = 0;
  /** For each string: 0 if it is new, or else its place among the column's distinct ones, counted from 1. */
  repeats: Float64Array = NO_NUMBERS;
  nextString = 0;
  /** One for each distinct string. */
  prefixes: Float64Array = NO_NUMBERS;
  /** Where its distinct strings start among the block's, and how many have been taken. */
  firstPiece = 0;
  piecesTaken = 0;
  /** In reverse. */
  readonly items: unknown[] = [];
}

export interface Shape {
  /** Of its fields or places, or the one of a list's items. */
  readonly columns: Column[];
  readonly isList: boolean;
  readonly keys: string[] | undefined;
  known: KnownShape | undefined;
  builder: Builder | undefined;
}

type Builder = (reader: object, columns: Column[], depth: number) => unknown;

/** What outlasts a block of a shape: how many objects have had its keys, and then the code that builds one. */
export interface KnownShape {
  uses: number;
  builder?: Builder;
}
