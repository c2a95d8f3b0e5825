import { useLayoutEffect, useState } from "preact/hooks";
import type { Jobs, Reply } from "../worker/jobs.ts";

/** The work runs beside the page, so a large input does not freeze it. */
let worker: Worker | undefined;
/** The jobs that the worker has not finished, by how to fail them. */
const unfinished = new Set<(error: string) => void>();

/** Only the end of its thread stops a job. What the worker held goes with it. */
export function cancelJobs(): void {
  if (unfinished.size === 0) return;
  worker?.terminate();
  worker = undefined;
  unfinished.clear();
}

function startWorker(): Worker {
  const started = new Worker("worker.js");
  started.onerror = () => {
    for (const fail of unfinished) fail("The codecs did not load. Reload the page.");
    cancelJobs();
  };
  return started;
}

function start(job: keyof Jobs, input: unknown, onReply: (reply: Reply) => void): void {
  const { port1, port2 } = new MessageChannel();
  const fail = (error: string): void => onReply({ error });
  port1.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (data.progress === undefined) {
      unfinished.delete(fail);
      port1.close();
    }
    onReply(data);
  };
  unfinished.add(fail);
  worker ??= startWorker();
  worker.postMessage({ job, input }, [port2]);
}

export interface Outcome<Job extends keyof Jobs> extends Reply<Awaited<ReturnType<Jobs[Job]>>> {
  /** The input that the value or error belongs to. */
  input?: Parameters<Jobs[Job]>[0];
  /** Whether that is an earlier one. */
  isStale: boolean;
}

/** Runs a job in the worker whenever `input` is another object, once that has rested for `delay` milliseconds. */
export function useJob<Job extends keyof Jobs>(job: Job, input: Parameters<Jobs[Job]>[0], delay = 0): Outcome<Job> {
  const [last, setLast] = useState<Omit<Outcome<Job>, "isStale">>({});
  const [step, setStep] = useState<{ input?: unknown; progress?: number }>({});
  useLayoutEffect(() => {
    let isWanted = true;
    const onReply = (reply: Reply): void => {
      if (!isWanted) return;
      if (reply.progress === undefined) setLast({ ...(reply as Outcome<Job>), input });
      else setStep({ input, progress: reply.progress });
    };
    const timer = setTimeout(() => start(job, input, onReply), delay);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [job, input, delay]);
  return { ...last, isStale: last.input !== input, progress: step.input === input ? step.progress : undefined };
}
