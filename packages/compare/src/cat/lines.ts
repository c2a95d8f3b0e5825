import type { MessageReader } from "../decode/reader.ts";
import type { Converter } from "../encode/converter.ts";

/** A few bytes can stand for much text, so one batch of values may give several pages. */
const PAGE_SIZE = 128 * 1024;

/** The values as JSON Lines, a page at a time. What came before a failure is given first. `reader` is making them. */
export function* pagesOf(
  values: Iterable<unknown>,
  json: Converter,
  reader?: Pick<MessageReader, "isPlain">,
): Generator<string, void, undefined> {
  let page = "";
  try {
    for (const value of values) {
      page += json.convert(value, reader?.isPlain && !(value instanceof Map));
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
