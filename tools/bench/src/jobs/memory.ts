import { load } from "../contenders.ts";
import { documentsOf } from "../documents.ts";
import { sink } from "../timing.ts";
import { costOf, settled } from "./heap.ts";

export interface Memory {
  encoding: number;
  decoding: number;
  /** What the decoded values hold. */
  values: number;
  /** What the library still holds when all results are dropped. */
  retained: number;
}

/** Bytes, summed over all documents. */
export async function memory(name: string): Promise<Memory> {
  const documents = documentsOf("main");
  const create = await load(name);
  const total: Memory = { encoding: 0, decoding: 0, values: 0, retained: 0 };
  const contenders = [create(false), create(true)];
  const measure = async (messages: unknown[]): Promise<void> => {
    const { encode, decode } = contenders[Number(messages.length > 1)];
    const encoded = messages.map((message) => Buffer.from(encode(message)));
    const passes = [() => messages.map((message) => encode(message)), () => encoded.map((bytes) => decode(bytes))];
    for (let round = 0; round < 5; round++) for (const pass of passes) pass();
    total.encoding += (await costOf(passes[0])).allocated;
    const { allocated, held } = await costOf(passes[1]);
    total.decoding += allocated;
    total.values += held;
  };
  const before = await settled();
  for (const { messages } of documents) await measure(messages);
  total.retained = (await settled()) - before;
  // Both must stay reachable until here, or their release would count as a saving.
  sink.last = [contenders, documents];
  return total;
}

/** Milliseconds for the import, the first encode and the first decode of a process. */
export async function firstCall(
  name: string,
  documentName: string,
): Promise<Record<"load" | "encode" | "decode", number>> {
  const [value] = documentsOf("main").find((document) => document.name === documentName)?.messages ?? [];
  await settled();
  const start = performance.now();
  const { encode, decode } = (await load(name))(false);
  const loaded = performance.now();
  const bytes = Buffer.from(encode(value));
  const encoded = performance.now();
  decode(bytes);
  return { load: loaded - start, encode: encoded - loaded, decode: performance.now() - encoded };
}
