import type { Hook } from "../base/options.ts";
import type { LengthPrefixes } from "../internal.ts";
import { LoopWriter } from "./loop-writer.ts";

/** For a format whose containers declare their size in bytes. It opens each through `prefixes`. */
export abstract class SizedWriter extends LoopWriter {
  protected abstract readonly prefixes: LengthPrefixes;

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    this.prefixes.reset();
    super.writeMessage(value, replacer);
    this.prefixes.widen(this.output);
  }

  protected override closeArray(): void {
    this.prefixes.close(this.output);
  }

  protected override closeObject(): void {
    this.prefixes.close(this.output);
  }

  /** The header holds no count. */
  protected override recount(): void {}
}
