/** Follows the headers that a caller reads or writes, to know how deep the next value stands. */
export class OpenContainers {
  /** The values that each still lacks, outermost first. One that lacks none waits for its last value to end. */
  private readonly lacking: number[] = [];

  get depth(): number {
    return this.lacking.length;
  }

  /** How many values must yet come to end them all. */
  get missing(): number {
    return this.lacking.reduce((sum, count) => sum + count, 0);
  }

  /** Notes one item: a whole value, or a header that announces so many values. */
  pass(announced = 0): void {
    const { lacking } = this;
    if (lacking.length > 0) lacking[lacking.length - 1]--;
    if (announced > 0) lacking.push(announced);
    else while (lacking.length > 0 && lacking[lacking.length - 1] === 0) lacking.pop();
  }
}
