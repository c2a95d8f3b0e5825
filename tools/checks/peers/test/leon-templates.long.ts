import * as leon from "@binjson/leon";
import * as modern from "@binjson/leon/v1.3";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { jsonValue, records, SEED } from "../../contract/test/arbitraries.ts";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

const WITH_NULL = { hasNull: true };

describe.each([
  ["1.1", leon],
  ["1.2", leon],
  ["1.3", modern],
])("a derived template of %s, stored as JSON", (dialect, { Channel, commonTemplate }) => {
  function roundTrip(messages) {
    const channel = Channel(JSON.parse(JSON.stringify(commonTemplate(messages))), { dialect });
    const encoded = messages.map((message) => channel.encode(message));
    const decoded = encoded.map((bytes) => channel.decode(bytes));
    expectSameJson(decoded, messages);
    for (const [at, bytes] of encoded.slice(0, 50).entries()) {
      expectSameBytes(channel.encode(messages[at], { compile: false }), bytes);
      expectSameJson(channel.decode(bytes, { compile: false }), messages[at]);
    }
    return decoded;
  }

  // The dialects of the main entry differ only in their strings.
  if (dialect !== "1.2")
    it.each(DOCUMENTS)("holds $name, with its key order", ({ messages }) => void roundTrip(messages));

  it("holds generated messages", () => {
    const holds = fc.property(
      fc.oneof(records(WITH_NULL), fc.array(jsonValue(WITH_NULL), { maxLength: 4 })),
      (messages) => {
        // Unlike JSON, this shows the sign of zero.
        expect(leon.encode(roundTrip(messages))).toEqual(leon.encode(messages));
      },
    );
    fc.assert(holds, { seed: SEED, numRuns: 150 });
  });
});
