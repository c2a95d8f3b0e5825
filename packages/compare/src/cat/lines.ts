import type { MessageReader } from "../decode/reader.ts";
import type { Converter } from "../encode/converter.ts";
import { JsonLines } from "../json/printer.ts";

/** A few bytes can stand for much text, so one batch of values may give several pages. */
const PAGE_SIZE = 128 * 1024;

/** The values as JSON Lines, a page at a time. What came before a failure is given first. `reader` is making them. */
export function* pagesOf(
  values: Iterable<unknown>,
  json: Converter,
  reader?: Pick<MessageReader, "isPlain">,
): Generator<string | Uint8Array, void, undefined> {
  let page = "";
  try {
    for (const value of values) {
      if (value instanceof JsonLines) {
        json.pass(value.ends.length);
        yield* [page, value.bytes].filter(({ length }) => length > 0);
        page = "";
      } else page += json.convert(value, reader?.isPlain && !(value instanceof Map));
      if (page.length < PAGE_SIZE) continue;
      yield page;
      page = "";
    }
  } catch (error) {
    if (page) yield page;
    throw error;
  }
  if (page) yield page;
}
