/** What a reader gives for a message that holds several values, or none. Streams pass them on one by one. */
export class Run {
  readonly values: unknown[];

  constructor(values: unknown[]) {
    this.values = values;
  }
}
