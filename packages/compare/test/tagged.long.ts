import { encode as cborg } from "cborg";
import { describe, expect, test } from "vitest";
import { binjson, hex, linesOf } from "./run-command.ts";

const convert = (from, to, input, ...flags) =>
  binjson(["convert", "-", "--from", from, "--to", to, ...flags], { input });

/** Takes all the rows to tagged JSON and back, as one stream. */
function expectRoundTrip(format, rows) {
  const bytes = hex(rows.map(([spelling]) => spelling).join(""));
  const json = convert(format, "json", bytes, "--tagged");
  expect([json.stderr, json.stdout.split("\n").slice(0, -1)]).toEqual(["", rows.map(([, text]) => text)]);
  const back = convert("json", format, json.stdout, "--tagged");
  expect([back.stderr, back.bytes.toString("hex")]).toEqual(["", bytes.toString("hex")]);
  expect(convert("json", "json", json.stdout, "--tagged").stdout).toBe(json.stdout);
}

describe("--tagged", () => {
  test("takes what Python's msgpack wrote to JSON and back", () => {
    expectRoundTrip("msgpack", [
      // From msgpack 1.0.3.
      // Fluent Bit's record, with its EventTime
      ["9292d7006553f100000000058081a36c6f67a2c3a9", '[[{"$ext":[0,"ZVPxAAAAAAU="]},{}],{"log":"é"}]'],
      // Tarantool's decimal -12.34
      ["d6010201234d", '{"$ext":[1,"AgEjTQ=="]}'],
      [
        "93d6ff00000001d7ff000000146553f100c70cff00000001c000000000000000",
        '[{"$time":"1970-01-01T00:00:01.000Z"},{"$time":"2023-11-14T22:13:20.000000005Z"},{"$time":[-4611686018427387904,1]}]',
      ],
      [
        "8401c4026869c401ffc0920102cb3ff0000000000000cb3fe0000000000000cfffffffffffffffff",
        '{"$map":[[1,{"$utf8":"hi"}],[{"$base64":"/w=="},null],[[1,2],1.0],[0.5,18446744073709551615]]}',
      ],
      ["81a1ffa7352520c3a9e8aa", '{"$map":[[{"$text":"%FF"},{"$text":"5%25 é%E8%AA"}]]}'],
      ["82a16101a16102", '{"$map":[["a",1],["a",2]]}'],
      ["84c4016101a16102c4016103a16104", '{"$map":[[{"$utf8":"a"},1],["a",2],[{"$utf8":"a"},3],["a",4]]}'],
      [
        "82ab636f6e7374727563746f7201a178 82a6746f4a534f4e02a179 92c40161ca3f000000",
        '{"constructor":1,"x":{"toJSON":2,"y":[{"$utf8":"a"},{"$float32":0.5}]}}',
      ],
      ["92ca3f000000ca7f800000", '[{"$float32":0.5},{"$float32":"Infinity"}]'],
      ["93cb7ff8000000000000cb800000000000000082a13201a13102", '[{"$float64":"NaN"},-0.0,{"2":1,"1":2}]'],
      [
        "9381a52475746638a16181a7246f626a65637481a424657874c40081a5246461746501",
        '[{"$object":{"$utf8":"a"}},{"$object":{"$object":{"$object":{"$ext":{"$utf8":""}}}}},{"$date":1}]',
      ],
    ]);
  });

  test("takes UBJSON to JSON and back", () => {
    expectRoundTrip("ubjson", [
      ["5b 643f000000 443fe0000000000000 647fc00000 5d", '[0.5,{"$float64":0.5},{"$float32":"NaN"}]'],
      ["7b 6901ff 53690261e9 7d", '{"$map":[[{"$text":"%FF"},{"$text":"a%E9"}]]}'],
      [
        "7b 690161 6901 690162 7b690161 5a 690161 54 7d 690161 536902 6869 7d",
        '{"$map":[["a",1],["b",{"$map":[["a",null],["a",true]]}],["a","hi"]]}',
      ],
      ["5b2455236901ff", '{"$base64":"/w=="}'],
      ["48 6905 3165393939", '{"$decimal":"1e999"}'],
    ]);
  });

  test("takes CBOR to JSON and back", () => {
    expectRoundTrip("cbor", [
      [
        "83 1bffffffffffffffff c249010000000000000000 c349010000000000000000",
        "[18446744073709551615,18446744073709551616,-18446744073709551617]",
      ],
      ["85 f98000 f93c00 fa47c35000 fb3ff199999999999a fb3ff8000000000000", '[-0.0,1.0,100000.0,1.1,{"$float64":1.5}]'],
      ["84 f97e00 f7 f0 f8ff", '[{"$float32":"NaN"},{"$undefined":true},{"$simple":16},{"$simple":255}]'],
      ["c1 1a514b67b0", '{"$time":"2013-03-21T20:04:00.000Z"}'],
      ["c1 fb41d452d9ec200000", '{"$tag":[1,1363896240.5]}'],
      ["d9d9f7 d818 42ff00", '{"$tag":[55799,{"$tag":[24,{"$base64":"/wA="}]}]}'],
      ["a3 01 02 01 03 61ff 62c3a9", '{"$map":[[1,2],[1,3],[{"$text":"%FF"},"é"]]}'],
    ]);
  });

  test.each([
    ['{"a":[{"$ext":[300,""]}]}', "$ext takes [type, base64], with a type from -128 to 127, at $.a[0]"],
    ['{"$time":"2023-02-30T00:00:00Z"}', "$time takes"],
    ['{"$base64":"?"}', "$base64 takes"],
    ['{"$text":"50%"}', "$text takes"],
    ['{"$map":[[1]]}', "$map takes"],
    ['{"$tag":[7,1]}', "cannot write CBOR's tag 7 as msgpack"],
  ])("refuses %s", (text, message) => {
    expect(convert("json", "msgpack", text, "--tagged")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });
});

describe("CBOR", () => {
  const ROWS = [{ id: 1, name: "Zoë", tags: [0.5, 0.1, -70000, null, true], z: {}, a: "x".repeat(70_000) }, [2 ** 40]];
  const BYTES = Buffer.concat(ROWS.map((row) => cborg(row, { mapSorter: () => 0 })));

  test("is written as its library writes it, and read back", () => {
    expect(convert("json", "cbor", linesOf(ROWS)).bytes).toEqual(BYTES);
    expect(convert("cbor", "json", BYTES).stdout).toBe(linesOf(ROWS));
  });

  test("is read with indefinite lengths, and its dates are dates", () => {
    const bytes = hex("bf 6161 9f 01 7f 6161 6162 ff 5f 4101 4102 ff ff 6162 c1 f93e00 ff");
    expect(convert("cbor", "msgpack", bytes).bytes).toEqual(
      hex("82 a161 93 01 a26162 c4020102 a162 d7ff 7735940000000001"),
    );
  });

  test.each([
    ["a.cbor", "a1 6161 01"],
    ["a", "d9d9f7 a1 6161 01"],
    ["a", "a1 6161 1801"],
  ])("is known in %s (%s)", (name, bytes) => {
    expect(binjson(["convert", name, "--to", "json"], { files: { [name]: hex(bytes) } }).stdout).toBe('{"a":1}\n');
  });

  test("is inspected up to a fault, which has its place", () => {
    const { stdout, stderr, status } = binjson(["inspect", "a.cbor"], {
      files: { "a.cbor": hex("bf 6161 c1 f93e00 ff 81 1c") },
    });
    expect(
      stdout
        .split("\n")
        .slice(1, -1)
        .map((line) => line.slice(38)),
    ).toEqual([
      "indefinite map",
      '  text "a":',
      "  tag 1, 1 item",
      "    float16 1.5",
      "end break",
      "array, 1 item",
      "<-- error: expected a value but found 0x1c",
    ]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("at byte 9")]);
  });

  test.each([
    "82 01",
    "ff",
    "7f 01 ff",
    "bf 01 ff",
    "f8 01",
    "61 ff",
    "9b ffffffffffffffff",
    "5b 7fffffffffffffff",
    "c1".repeat(2000),
  ])("refuses bad bytes in one line (case %#)", (bytes) => {
    expect(convert("cbor", "json", hex(bytes))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^binjson: stdin: .* at byte \d+.*\n$/),
    });
  });
});
