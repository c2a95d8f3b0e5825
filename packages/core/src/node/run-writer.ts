import { ByteWriter } from "../cursors/byte-writer.ts";
import { sinkFor, type ValueSink, type Wire } from "../stream/wire.ts";
import { RUN_SIZE } from "./archive/framing.ts";

/** A plain file is written in steps of this size, since each write costs a system call. */
const BATCH_SIZE = 64 * 1024;

/** Encodes values into runs, each of which holds whole values. */
export class RunWriter<Encode> {
  /** The runs that are complete. Whoever writes them takes them out. */
  readonly ready: Uint8Array[] = [];
  private readonly createSink: () => ValueSink;
  private readonly renewsSink: boolean;
  private readonly runSize: number;
  private readonly batch = new ByteWriter();
  private sink: ValueSink;

  /** With `isFramed`, each run becomes a member, and must be readable without the others where the format can. */
  constructor(wire: Wire<Encode, never>, options: Encode | undefined, isFramed: boolean) {
    this.createSink = () => sinkFor(wire, options, true);
    this.sink = this.createSink();
    this.renewsSink = isFramed && wire.memoryOf?.(options) === "renewable";
    this.runSize = isFramed ? RUN_SIZE : BATCH_SIZE;
  }

  /** @throws {EncodeError} for a value that cannot be written. The values before it are still held. */
  add(value: unknown): void {
    const { batch, sink } = this;
    const bytes = sink.add(value);
    if (sink.flush) {
      // A format that gathers has made a run itself.
      if (bytes.length > 0) this.ready.push(bytes);
    } else if (bytes.length < this.runSize) {
      batch.writeBytes(bytes);
      if (batch.offset >= this.runSize) this.endRun();
    } else {
      // A reader takes a far larger member for another tool's stream, and would give the values in a torn one.
      const leansOnBatch = this.renewsSink && batch.offset > 0;
      this.endRun();
      this.ready.push(leansOnBatch ? this.createSink().add(value) : bytes);
    }
  }

  /** Makes a run of the values that are held, if there are any. */
  endRun(): void {
    const run = this.sink.flush?.() ?? this.batch.finish();
    this.batch.reset();
    if (run.length > 0) this.ready.push(run);
    if (this.renewsSink) this.sink = this.createSink();
  }
}
