import { type Analysis, analyse, explain } from "./analysis.ts";
import type { FormatName } from "./compare.ts";
import { type Encoding, encodingOf } from "./encoding.ts";

let current: unknown[] = [];

const jobs = {
  async analyse(text: string): Promise<Analysis> {
    const { messages, analysis } = await analyse(text);
    current = messages;
    return analysis;
  },
  /** Encodes what was last analysed. */
  encode: (format: FormatName): Promise<Encoding> => encodingOf(format, current),
};

export type Jobs = typeof jobs;

let queue = Promise.resolve();

// One job at a time, so that they end in the order in which they came.
self.onmessage = ({ data, ports: [port] }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  queue = queue
    .then(() => jobs[data.job](data.input) as Promise<unknown>)
    .then(
      (value) => port.postMessage({ value }),
      (error) => port.postMessage({ error: explain(error) }),
    );
};
