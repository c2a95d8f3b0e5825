import { type Format, loadCodec } from "../contenders.ts";
import { sink } from "../timing.ts";

const CHUNK_SIZE = 64 * 1024;
const TOTAL_SIZE = 2 ** 30;

export interface StreamResult {
  /** As shares of the speed of `decodeMulti`. */
  streamDecoder: number;
  decodeStream: number;
  peakBytes: number;
}

/** Fresh chunks that cut through messages, as a socket or a file gives them. */
function* chunksOf(block: Uint8Array, times: number): Generator<Uint8Array> {
  for (let turn = 0; turn < times; turn++) {
    for (let offset = 0; offset < block.length; offset += CHUNK_SIZE) yield block.slice(offset, offset + CHUNK_SIZE);
  }
}

/** Decodes a gigabyte of small messages in each of three ways, taking turns. */
export async function stream(format: Format): Promise<StreamResult> {
  const codec = await loadCodec(format);
  const messages = Array.from({ length: 10_000 }, (_, id) => ({
    id,
    at: 1_700_000_000_000 + id * 1013,
    level: ["info", "warn", "error"][id % 3],
    user: { name: `user ${id % 97}`, active: id % 2 === 0 },
    tags: ["api", `shard-${id % 16}`],
  }));
  const block = new Uint8Array(Buffer.concat(messages.map((message) => codec.encode(message))));
  const turns = 16;
  const times = Math.ceil(TOTAL_SIZE / turns / block.length);
  const decoder = codec.createStreamDecoder();
  const values = codec.decodeStream(chunksOf(block, times * turns));
  const ways = [
    () => {
      for (let turn = 0; turn < times; turn++) for (const value of codec.decodeMulti(block)) sink.last = value;
    },
    () => {
      for (const chunk of chunksOf(block, times)) for (const value of decoder.feed(chunk)) sink.last = value;
    },
    async () => {
      for (let left = times * messages.length; left > 0; left--) sink.last = (await values.next()).value;
    },
  ];
  const spent = ways.map(() => 0);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, way] of ways.entries()) {
      const start = performance.now();
      await way();
      spent[index] += performance.now() - start;
    }
  }
  if (!(await values.next()).done) throw new Error("the stream gave more values than were sent");
  const peakBytes = process.resourceUsage().maxRSS * 1024;
  return { streamDecoder: spent[0] / spent[1], decodeStream: spent[0] / spent[2], peakBytes };
}
