import type { BytesLike } from "../base/options.ts";
import type { WireItem } from "../base/wire-item.ts";
import type { ValueReader } from "../decode/value-reader.ts";
import { isAtKey, type Token, type Tokenizer, UNTIL_ZERO } from "./token.ts";
import { type OpenContainer, TokenWalker } from "./walker.ts";

/** Lists the items of messages laid end to end. At a fault it throws, after all items before it. */
export function* listItems(
  source: BytesLike,
  reader: ValueReader,
  tokenize: Tokenizer,
): Generator<WireItem, void, undefined> {
  const { input } = reader;
  const entries = new Map<unknown, unknown>();
  input.open(source);
  while (input.offset < input.end) {
    const start = input.offset;
    const walker = new TokenWalker(reader, tokenize, { entersBodies: true });
    do yield readItem(walker, reader, entries);
    while (!walker.done && walker.parent);
    if (walker.position === start) throw input.emptyMessage();
    input.offset = walker.position;
  }
}

function readItem(walker: TokenWalker, reader: ValueReader, entries: Map<unknown, unknown>): WireItem {
  const { position: offset, parent } = walker;
  const [depth, isKey, field] = [levelsIn(parent), isAtKey(parent), parent?.token.keys?.[parent.index]];
  const token = walker.next();
  if (!walker.catchUp()) throw reader.input.truncationError();
  const { kind, type } = token;
  const item: WireItem = { offset, size: walker.position - offset, depth, kind, type, isKey };
  if (kind === "end" || kind === "padding") return { ...item, depth: depth - Number(kind === "end"), isKey: false };
  if (field !== undefined) item.field = String(typeof field === "number" ? (entries.get(field) ?? field) : field);
  if (kind === "entry" || kind === "reference") item.index = token.value as number;
  if (kind === "reference") item.value = token.context ?? entries.get(token.value);
  else if (kind === "scalar" || kind === "string" || kind === "entry" || kind === "binary") {
    item.value = contentOf(token, reader, walker.position);
  } else Object.assign(item, { count: token.count, bodySize: token.size });
  if (kind === "entry") entries.set(token.value, item.value);
  return item;
}

function levelsIn(innermost: OpenContainer | undefined): number {
  let levels = 0;
  for (let container = innermost; container; container = container.outer) levels++;
  return levels;
}

function contentOf({ kind, size, value, read }: Token, { input, text }: ValueReader, end: number): unknown {
  if (read) return read(input);
  if (kind === "scalar") return value;
  if (kind === "binary") return input.sourceView(input.offset, end);
  return text.read(end - input.offset - (size === UNTIL_ZERO ? 1 : 0));
}
