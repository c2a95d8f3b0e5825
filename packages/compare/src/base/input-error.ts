/** A place in a text. Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** The data to compare cannot be read. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly line?: number;
  readonly column?: number;
  /** The message without any advice that names a flag of the command. */
  readonly reason: string;

  constructor(message: string, position?: Position, reason = message) {
    super(message);
    this.reason = reason;
    this.line = position?.line;
    this.column = position?.column;
  }
}

/** Something in the data that does not stop the reading, but that its owner should know. */
export interface InputWarning extends Partial<Position> {
  message: string;
}
