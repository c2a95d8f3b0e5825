import { useEffect, useState } from "preact/hooks";
import type { Jobs } from "./worker.ts";

/** The work runs beside the page, so a large input does not freeze it. */
const worker = new Worker("worker.js");

export interface Outcome<Value> {
  value?: Value;
  error?: string;
  /** Whether the value or error is that of an earlier input. */
  isStale: boolean;
}

/** Runs a job in the worker when `input` or `cause` changes, once they have rested for `delay` milliseconds. */
export function useJob<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  { delay = 0, cause }: { delay?: number; cause?: unknown },
): Outcome<Awaited<ReturnType<Jobs[Job]>>> {
  const [reply, setReply] = useState<{ input?: unknown; cause?: unknown }>({});
  useEffect(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => setReply({ ...data, input, cause });
    const timer = setTimeout(() => worker.postMessage({ job, input }, [port2]), delay);
    return () => {
      clearTimeout(timer);
      port1.close();
    };
  }, [job, input, delay, cause]);
  return { ...reply, isStale: reply.input !== input || reply.cause !== cause };
}
