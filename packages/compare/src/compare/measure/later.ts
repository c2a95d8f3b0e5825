import type { Format, Shared } from "../../formats/format.ts";
import { sharedSize } from "../../formats/parts.ts";
import { lengthAsJson } from "../../learn/head.ts";
import { learn } from "../../learn/learn.ts";
import { type Split, splitByTime } from "../../learn/recent.ts";
import {
  type Failure,
  isMeasured,
  type Later,
  type Measurement,
  mapSizes,
  type Subject,
  totalSize,
} from "./results.ts";
import { Trial, type TrialSetup } from "./trial.ts";

/** In characters of JSON: enough to fill the window of a socket's deflate stream in any format. */
const WARM_UP_SIZE = 128 * 1024;
const MAX_WARM_UP_MESSAGES = 1000;

/**
 * Gives the results their figures on later messages. For a format that memorizes, all its sizes follow from those, so
 * it fails without them.
 */
export async function judgeOnLater(subjects: Subject[], recent: unknown[], setup: TrialSetup): Promise<Failure[]> {
  const split = splitByTime(recent);
  const json = subjects[0].result;
  const failures: Failure[] = [];
  for (const subject of subjects) {
    const { format, result } = subject;
    const isNeeded = setup.use !== "file" || result === json || format.shares;
    const { later, shared } = (isNeeded && recent.length > 0 && (await rehearse(format, split, setup))) || {};
    if (later) result.later = later;
    if (!later || !shared || !json.later || !format.shares) {
      const cause =
        recent.length > 0 ? "it cannot hold the last messages" : "the last messages are too large to learn from";
      if (format.memorizes) failures.push({ format: result.format, error: cause });
      continue;
    }
    const laterJsonBytes = json.later.bytes;
    result.heldOut = { messages: later.messages, ratio: later.bytes / laterJsonBytes };
    if (!format.memorizes) continue;
    Object.assign(
      result,
      mapSizes(later, (size) => Math.round((size / laterJsonBytes) * json.bytes)),
    );
    // What is shipped learns from the later messages too. That is slow, and idle where the verdict cannot be this format.
    const mayBePicked =
      setup.use !== "file" || format.readers || !isOutdone(result.bytes + sharedSize(shared), subjects);
    subject.shared = mayBePicked ? learn(format, recent) : shared;
    result.sharedBytes = sharedSize(subject.shared);
    result.ratio = totalSize(result) / json.bytes;
  }
  return failures;
}

/** Whether one of our formats that shares nothing makes a smaller file, even without compression. */
function isOutdone(size: number, subjects: Subject[]): boolean {
  return subjects.some(
    ({ format, result }) => format.package && !format.shares && result.lossless && result.bytes < size,
  );
}

/**
 * What the later messages take, with only the earlier ones to learn from. Gives `undefined` if they do not come through.
 * On a socket, they follow some of the earlier ones.
 */
async function rehearse(
  format: Format,
  [earlier, later]: Split,
  setup: TrialSetup,
): Promise<{ later: Later; shared?: Shared } | undefined> {
  let shared: Shared | undefined;
  async function sizesOf(messages: unknown[]): Promise<Measurement | undefined> {
    const trial = new Trial(format, () => (shared ??= learn(format, earlier)), setup);
    for (const message of messages) await trial.send(message);
    const result = await trial.finish(1);
    return isMeasured(result) && (result.lossless || format.shares !== "template") ? result : undefined;
  }
  const warmUp = setup.use === "socket" ? lastOf(earlier) : [];
  const all = await sizesOf([...warmUp, ...later]);
  const before = warmUp.length > 0 ? await sizesOf(warmUp) : undefined;
  const sizes = all && mapSizes(all, (size, field) => size - (before?.[field] ?? 0));
  return sizes && { later: { messages: later.length, ...sizes }, shared };
}

function lastOf(messages: unknown[]): unknown[] {
  let [start, size] = [messages.length, 0];
  while (start > 0 && size < WARM_UP_SIZE && messages.length - start < MAX_WARM_UP_MESSAGES) {
    size += lengthAsJson(messages[--start]);
  }
  return messages.slice(start);
}
