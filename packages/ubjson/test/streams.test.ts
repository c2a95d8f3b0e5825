import { decode, decodeArrayStream, StreamDecoder } from "@binjson/ubjson";
import { describe, expect, it } from "vitest";
import { fromHex } from "../../../tools/checks/contract/kit/hex.ts";
import { chunksOf, collect } from "../../../tools/checks/contract/test/helpers.ts";
import { spell } from "./notation.ts";

// Many of the items are bytes that look like markers.
const ARRAYS = [
  "[#i<00>",
  "[#I<0003>NTCN[#i<01>Z",
  "[$Z#i<03>",
  "[$i#i<03>N]}",
  "[$I#U<02>N][$",
  "[$l#i<01>NNNN",
  "[$L#i<01>NNNNNNNN",
  "[$d#i<01>N]N]",
  "[$D#i<01>]]]]]]]]",
  "[$C#i<03>N]#",
  "[$S#i<02>i<00>i<02>N]",
  "[$H#i<01>i<03>0.5",
  "[$[#i<04>]$T#i<02>#i<01>Z$U#i<01>]",
  `[\${#i<03>}$F#i<01>i<01>}#i<01>i<01>aT`,
  "[[$U#i<02>]N{$i#i<02>i<01>aNi<01>b}{$[#i<01>i<00>$Z#i<01>{#i<00>]",
];

const splits = (bytes) => [
  chunksOf(bytes, 1),
  ...[...bytes.keys()].map((at) => [bytes.subarray(0, at), bytes.subarray(at)]),
];

describe.each(ARRAYS)("%s, split at every byte", (notation) => {
  const bytes = fromHex(spell(notation));

  it.each([undefined, true, false])(
    "leaves a StreamDecoder with its last byte, with useTypedArrays: %s",
    (useTypedArrays) => {
      const value = decode(bytes, { useTypedArrays });
      for (const chunks of splits(bytes)) {
        const decoder = new StreamDecoder({ useTypedArrays });
        const results = [...chunks, ...chunks].map((chunk) => [...decoder.feed(chunk)]);
        const once = [...chunks.slice(1).map(() => []), [value]];
        expect(results).toStrictEqual([...once, ...once]);
        decoder.end();
      }
    },
  );

  it("gives its items to decodeArrayStream, and is truncated if the rest never comes", async () => {
    for (const chunks of splits(bytes)) {
      expect(await collect(decodeArrayStream(chunks))).toStrictEqual({ values: decode(bytes) });
      expect((await collect(decodeArrayStream(chunks.slice(0, -1)))).error.code).toBe("truncated");
    }
  });
});
