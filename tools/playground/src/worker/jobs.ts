import type { FormatName } from "../compare.ts";
import type { Request } from "../request.ts";
import { analyse, type Measured, type Reading } from "./analysis.ts";
import { type Encoding, encodingOf } from "./encoding.ts";

/** A job sends its progress any number of times, and then its value or error. */
export interface Reply<Value = unknown> {
  progress?: number;
  value?: Value;
  error?: string;
}

let current: Measured | undefined;

const jobs = {
  async analyse(request: Request, onProgress: (share: number) => void): Promise<Reading> {
    current = undefined;
    const { measured, ...reading } = await analyse(request, onProgress);
    current = measured;
    return reading;
  },
  /** Encodes what was last analysed. */
  async encode({ format }: { format: FormatName }): Promise<Encoding | undefined> {
    return current && encodingOf(format, current);
  },
};

export type Jobs = typeof jobs;

let queue = Promise.resolve();

// One job at a time, so that they end in the order in which they came.
self.onmessage = ({ data, ports: [port] }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  const reply = (reply: Reply): void => port.postMessage(reply);
  let told = 0;
  function onProgress(share: number): void {
    if (share < told + 0.02) return;
    told = share;
    reply({ progress: share });
  }
  queue = queue
    .then(async () => reply({ value: await jobs[data.job](data.input, onProgress) }))
    .catch((error) => reply({ error: String(error) }));
};
