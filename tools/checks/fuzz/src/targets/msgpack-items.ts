// MessagePack's readers that take a message piece by piece.
import { codec, MessageReader, type View, view } from "@binjson/msgpack";
import { expectAgreement, outcomeOf } from "../outcome.ts";
import { limited, modes, type Target } from "./target.ts";

/** Builds what `maps: "entries"` gives, and holds the look-ups to the iteration on the way. */
function walkView(item: View): unknown {
  if (item.type === "array") {
    return [...item.items()].map((child, index) => {
      if (item.at(index)?.bytes.byteOffset !== child.bytes.byteOffset) throw new Error("at finds another item");
      return walkView(child);
    });
  }
  if (item.type !== "map") return item.value();
  const entries = [...item.entries()];
  for (const [key, child] of [...new Map(entries)].slice(0, 20)) {
    if (typeof key !== "string") continue;
    if (item.get(key)?.bytes.byteOffset !== child.bytes.byteOffset) throw new Error("get finds another value");
  }
  return entries.map(([key, child]) => [key, walkView(child)]);
}

function walkReader(reader: MessageReader): unknown {
  const type = reader.peekType();
  if (type !== "array" && type !== "map") return reader.read();
  const items: unknown[] = [];
  const count = type === "array" ? reader.readArrayHeader() : reader.readMapHeader();
  while (items.length < count) items.push(type === "array" ? walkReader(reader) : [reader.read(), walkReader(reader)]);
  return items;
}

const crossCheck: Target["crossCheck"] = (input, { single, whole }, options) => {
  const readAll = (read: (reader: MessageReader) => unknown) =>
    outcomeOf(function* () {
      for (const reader = new MessageReader(input, options); reader.remaining > 0; ) yield read(reader);
    });
  expectAgreement("MessageReader", whole, readAll(walkReader));
  expectAgreement(
    "readRaw",
    whole,
    readAll((reader) => codec.decode(reader.readRaw(), options)),
  );
  expectAgreement(
    "a view's value",
    single,
    outcomeOf(() => [view(input, options).value()]),
  );
  // A walk through a container does not see what follows it.
  const first = Array.isArray(whole.values[0]) ? { values: whole.values.slice(0, 1) } : single;
  expectAgreement(
    "a view's walk",
    first,
    outcomeOf(() => [walkView(view(input, options))]),
  );
};

export const itemTargets: Target[] = modes(
  "msgpack",
  { codec, crossCheck },
  { items: () => ({ maps: "entries" }), "items-limited": () => ({ maps: "entries", maxDepth: 3, ...limited() }) },
);
