import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MessageSplitter } from "../src/json/messages.ts";
import { stringifyJson } from "../src/json/stringify.ts";
import { parseByTokens } from "../src/json/tokens.ts";

function readInChunks(bytes, size, { skips, ...options }) {
  const [values, bad] = [[], []];
  const onBadLine = skips ? ({ line }) => bad.push(line) : undefined;
  const splitter = new MessageSplitter({ ...options, onBadLine }, { exact: true });
  try {
    for (let at = 0; at < bytes.length; at += size) {
      for (const value of splitter.feed(bytes.subarray(at, at + size))) values.push(stringifyJson(value));
    }
    for (const value of splitter.end()) values.push(stringifyJson(value));
  } catch ({ line, column, message }) {
    return { values: values.join(" "), error: `${line}:${column}: ${message}` };
  }
  return { values: values.join(" "), bad };
}

/** The result must not depend on how the bytes come. */
function read(text, options = {}) {
  const bytes = Buffer.from(text);
  const whole = readInChunks(bytes, bytes.length, options);
  for (const size of [1, 3, 7]) expect(readInChunks(bytes, size, options)).toEqual(whole);
  return whole;
}

describe("going on past bad lines", () => {
  test.each([
    ["a fault", '{"a":}'],
    ["a cut in a string", '{"a":"x'],
    ["a cut after a colon", '{"a":'],
    ["a cut after a bracket", '{"a":['],
    ["a cut in an array", '{"a":[1,'],
    ["a cut that the next write follows", '{"a":"x{"b":1}'],
    ["the end of a line", '"b":{"c":1}}'],
    ["prose that starts with a number", "12 files copied"],
    ["prose after a value", '{"a":1} and more'],
    ["a path", "/usr/bin/app: not found"],
    ["a comment that never ends", "/* oops"],
    ["zeros", "\0\0\0\0"],
    ["bytes that are not UTF-8", Buffer.from('{"a":"\xe2\x82"}', "latin1")],
  ])("drops just the line with %s", (_, line) => {
    for (const end of ["\n", "\r\n"]) {
      const text = Buffer.concat(
        ["[1]", line, '{"b":2}', "[3]", line].flatMap((part) => [Buffer.from(part), Buffer.from(end)]),
      );
      expect(read(text, { skips: true })).toEqual({ values: '[1] {"b":2} [3]', bad: [2, 5] });
    }
  });

  test.each([
    '{\n  "a": [\n    1\n  ]\n}\n[\n{"b":2},\n3\n]\n',
    "1 2 [3] // c\n/* d\n\n*/ 4",
    '[1] {\n  "a": 1\n}{\n  "a": 2\n}',
  ])("reads the sound text %j as without", (text) => {
    expect(read(text, { skips: true })).toEqual(read(text));
  });

  test("drops an indented value whole, and gives none of its parts", () => {
    const text = '{\n  "a": oops,\n  "b": [\n    {"c": 1}\n  ]\n}\n{\n  "d": 1\n}\n';
    expect(read(text, { skips: true })).toEqual({ values: '{"d":1}', bad: [2] });
  });
});

describe("the items of an array", () => {
  test.each([
    ['[1,"a,]",[2,[3]],{"b":null},true, -0.50 ]', '1 "a,]" [2,[3]] {"b":null} true -0.5'],
    ["\ufeff[ // rows\n 1,\n 2,\n]\n[3]", "1 2 3"],
    ["[]", ""],
  ])("are the messages of %j", (text, values) => {
    expect(read(text, { items: true })).toEqual({ values, bad: [] });
  });

  test.each([
    ["[1 2]", '1:4: not valid JSON: expected ","'],
    ["[1,,2]", "1:4: not valid JSON: expected a value"],
    ["[1,2", '1:5: not valid JSON: the array never ends; expected "]"'],
    ['{"rows":[1]}', "1:1: --items takes the items of an array, and this is no array"],
    ["[1]]", "1:4: --items takes the items of an array, and this is no array"],
  ])("stop at the fault in %j", (text, error) => {
    expect(read(text, { items: true }).error).toBe(error);
  });

  test.each([
    ['[{"a":1},{"a":x},{"a":3}]', 1],
    ['[\n{"a":1},\n{"a":"x\n{"a":3}\n]', 3],
    ['[\n  {"a":1},\n  {\n    "a": x,\n    "b": [\n      2\n    ]\n  },\n  {"a":3}\n]', 4],
    ['[{"a":1},\n12 files\n{"a":3}]', 2],
    ['[{"a":1},\nx,{"a":3}]', 2],
  ])("go on past a bad one in %j", (text, line) => {
    expect(read(text, { items: true, skips: true })).toEqual({ values: '{"a":1} {"a":3}', bad: [line] });
  });
});

test("the quick ways give what the token parser does, and call plain only what JSON.parse keeps", () => {
  const word = fc.constantFrom(
    ...["0", "-0", "-10", "1.0", "-0.0", "1.50", "0.1", "1e2", "1E-2", "1e999", "9007199254740991", "9007199254740993"],
    ...[
      "99999999999999.99",
      "0.30000000000000004",
      "null",
      '"1.0"',
      '"\\u00000"',
      '"\\ud83d"',
      '"\\\\"',
      '"\\":"',
      "01.0",
    ],
  );
  const key = fc.constantFrom('"a"', '"b"', '"1"', '"0"', '"\\u0031"', '"1a"', '"__proto__"', "1.0");
  const { container } = fc.letrec((tie) => ({
    value: fc.oneof({ depthSize: "small" }, word, tie("container")),
    container: fc.oneof(
      fc.array(tie("value"), { maxLength: 3 }).map((items) => `[${items}]`),
      fc
        .array(fc.tuple(key, tie("value")), { maxLength: 3 })
        .map((pairs) => `{${pairs.map((pair) => pair.join(" :"))}}`),
    ),
  }));
  const outcome = (parse) => {
    try {
      return parse();
    } catch (error) {
      return error.message;
    }
  };
  const property = fc.property(container, (text) => {
    const splitter = new MessageSplitter({}, { exact: true });
    const value = outcome(() => [...splitter.feed(Buffer.from(text))][0]);
    expect(value).toStrictEqual(outcome(() => parseByTokens(text, { exact: true })));
    if (splitter.isPlain) expect(JSON.stringify(value)).toBe(stringifyJson(value));
  });
  fc.assert(property, { seed: 24, numRuns: 2000 });
});
