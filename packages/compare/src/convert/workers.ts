import { getEnvironmentData, Worker } from "node:worker_threads";
import { InputError } from "../base/input-error.ts";
import { collectAfter } from "../io/heap.ts";
import type { Job, Outcome, Reply } from "./job.ts";

/** Values die young, and a larger nursery would only add to each thread's memory. */
const YOUNG_MEGABYTES = 24;
/** Less would cost time. */
const HEAP_GROWTH_PERCENT = 150;

/** A promise, and whether it has settled. */
export class Pending<Value> {
  isSettled = false;
  readonly promise: Promise<Value>;
  resolve!: (value: Value) => void;

  constructor() {
    this.promise = new Promise((resolve) => {
      this.resolve = (value) => {
        this.isSettled = true;
        resolve(value);
      };
    });
  }
}

/** A job that was handed out. */
export type Ticket = Pending<Outcome>;

interface Lane {
  worker: Worker;
  tickets: Ticket[];
  isReady: boolean;
}

/** Threads that run the command's own program, which then serves jobs. None starts before it is needed. */
export class Workers {
  /** How many there may be, beside the main thread. */
  readonly limit: number;
  readonly #lanes: Lane[] = [];
  #failure?: InputError;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Starts a further worker, if the others are ready and the limit allows. */
  grow(): void {
    if (this.#lanes.length < this.limit && this.#lanes.every(({ isReady }) => isReady)) this.#start();
  }

  /** Whether a worker is ready, and has no more than this many jobs. */
  hasRoom(jobs: number): boolean {
    return this.#lanes.some(({ isReady, tickets }) => isReady && tickets.length <= jobs);
  }

  /** Gives the job to the ready worker that has the fewest. The piece's buffer goes with it. */
  run(job: Job): Ticket {
    this.check();
    const [lane] = this.#lanes.filter(({ isReady }) => isReady).sort((a, b) => a.tickets.length - b.tickets.length);
    const ticket: Ticket = new Pending();
    lane.tickets.push(ticket);
    lane.worker.postMessage(job, [job.piece.buffer]);
    return ticket;
  }

  /** @throws {InputError} if a worker has died */
  check(): void {
    if (this.#failure) throw this.#failure;
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.splice(0).map(({ worker }) => worker.terminate()));
  }

  #start(): void {
    const program = new URL(getEnvironmentData("binjson.program") as string);
    const worker = new Worker(program, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES } });
    const tickets: Ticket[] = [];
    const lane = { worker, tickets, isReady: false };
    const fail = (cause: string): void => {
      this.#failure ??= new InputError(`a worker thread died (${cause}); --threads 1 converts without any`);
      for (const ticket of tickets.splice(0)) ticket.resolve({ piece: new Uint8Array(0), result: undefined });
    };
    worker.on("message", (reply: Reply) => {
      if (reply !== "ready") return tickets.shift()?.resolve(reply);
      lane.isReady = true;
      collectAfter(HEAP_GROWTH_PERCENT);
    });
    worker.on("error", (error: Error) => fail(error.message));
    worker.on("exit", (code) => fail(`exit code ${code}`));
    this.#lanes.push(lane);
  }
}
