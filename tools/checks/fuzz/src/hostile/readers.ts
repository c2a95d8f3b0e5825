import { type Codec, DecodeError } from "@binjson/core";

/** "a value", "nothing", or the code of a `DecodeError`. Like a careful caller, it keeps no value. */
async function outcomeOf(read: () => Iterator<unknown> | AsyncIterator<unknown>): Promise<string> {
  try {
    const values = read();
    const step = (): boolean | Promise<boolean> => {
      const next = values.next();
      return next instanceof Promise ? next.then(({ done }) => !done) : !next.done;
    };
    if (!(await step())) return "nothing";
    for (let more = step(); more === true || (await more); ) more = step();
    return "a value";
  } catch (error) {
    return error instanceof DecodeError ? error.code : String(error);
  }
}

/** How each way of reading ends on these bytes. */
export async function outcomesOf(codec: Codec, bytes: Uint8Array): Promise<[reader: string, outcome: string][]> {
  const middle = bytes.length >> 1;
  const chunks = [bytes.subarray(0, middle), bytes.subarray(middle)];
  function* fed(): Generator<unknown> {
    const decoder = codec.createStreamDecoder();
    for (const chunk of chunks) decoder.feed(chunk);
    decoder.end();
    yield* decoder;
  }
  const readers = {
    decodeMulti: () => codec.decodeMulti(bytes),
    decodeStream: () => codec.decodeStream(chunks),
    StreamDecoder: fed,
    // Formats other than Columns know no such option.
    fields: () => codec.decodeMulti(bytes, { fields: [["absent"]] } as object),
    inspect: () => codec.inspect(bytes),
  };
  const outcomes: [string, string][] = [];
  for (const [name, read] of Object.entries(readers)) outcomes.push([name, await outcomeOf(read)]);
  return outcomes;
}
