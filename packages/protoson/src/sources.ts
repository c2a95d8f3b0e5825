import type { BytesLike, StreamOptions } from "@binjson/core";
import { asBytes, BaseStreamDecoder, Input } from "@binjson/core/internal";
import type { DecodeOptions } from "./options.ts";
import { isPromiseLike, methodOf } from "./ports.ts";
import { FORMAT } from "./tags.ts";
import { readToken } from "./tokens.ts";
import { WIRE } from "./wire.ts";

/** From one byte up to the size that was asked for. No bytes mean that the source has ended. */
type Chunk = BytesLike | null | undefined;

/** Gives bytes when asked: a function, or anything with such a `read`. */
export type Source<Result = Chunk> = ((size: number) => Result) | { read(size: number): Result };

type SourceOptions = DecodeOptions & StreamOptions;

/** A source is likely to allocate what it is asked for, and a declared length must not decide that. */
const MAX_REQUEST = 64 * 1024;

/** Reads one value, and takes no byte past its end. Returns a promise if the source does. */
export function decodeFrom(source: Source<PromiseLike<Chunk>>, options?: SourceOptions): Promise<unknown>;
export function decodeFrom(source: Source, options?: SourceOptions): unknown;
export function decodeFrom(source: Source<unknown>, options?: SourceOptions): unknown {
  const read = methodOf<number>(source, "read", "source");
  const requests = requestValue(options);
  for (let step = requests.next(); ; ) {
    if (step.done) return step.value;
    const chunk = read(step.value);
    if (isPromiseLike(chunk)) return finishLater(requests, read, chunk);
    step = requests.next(chunk);
  }
}

type Requests = Generator<number, unknown, unknown>;

async function finishLater(requests: Requests, read: (size: number) => unknown, first: unknown): Promise<unknown> {
  let step = requests.next(await first);
  while (!step.done) step = requests.next(await read(step.value));
  return step.value;
}

/** Yields how many bytes it needs, takes what came, and returns the value. */
function* requestValue(options: SourceOptions | undefined): Requests {
  const decoder = new BaseStreamDecoder(WIRE, options);
  const header = new Input(FORMAT.name);
  header.awaitsMore = true;
  for (let received = 0, total: number | undefined; ; total ??= messageSize(header, decoder.pending)) {
    // Only a header's last byte shows that it is the last, so a header is read byte by byte.
    const size = total === undefined ? 1 : Math.min(total - received, MAX_REQUEST);
    const bytes = checkedChunk(yield size, size);
    if (bytes === undefined) throw header.endedEarly(received);
    received += bytes.length;
    for (const value of decoder.feed(bytes)) return value;
  }
}

/** The size that a message declares, or `undefined` while its header is unfinished. */
function messageSize(input: Input, start: Uint8Array): number | undefined {
  input.open(start);
  try {
    const { size = 0 } = readToken(input);
    return input.offset + size;
  } catch (error) {
    if (input.ranDry(error)) return undefined;
    throw error;
  }
}

function checkedChunk(chunk: unknown, size: number): Uint8Array | undefined {
  if (chunk === undefined || chunk === null) return undefined;
  const bytes = asBytes(chunk);
  if (bytes !== undefined && bytes.length <= size) return bytes.length === 0 ? undefined : bytes;
  throw new TypeError(`protoson: the source must return bytes, at most the ${size} asked for; or use decodeStream`);
}
