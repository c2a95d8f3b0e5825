import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { STDIN, throwInputError } from "./files.ts";
import { messagesIn } from "./messages.ts";
import { decodeText } from "./text.ts";

export async function* readMessages(path: string): AsyncGenerator<unknown, void, undefined> {
  const bytes = await (path === STDIN ? buffer(process.stdin) : readFile(path)).catch(throwInputError);
  yield* messagesIn(decodeText(bytes));
}
