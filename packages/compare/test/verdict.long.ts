import { describe, expect, test } from "vitest";
import { choose } from "../src/compare/verdict/choose.ts";
import { binjson, linesOf } from "./run-command.ts";

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const READINGS = range(200, (id) => ({ sensor: `thermometer ${id % 7}`, temperature: (id * 37) % 101, isValid: true }));
const asFolder = (messages) =>
  Object.fromEntries(messages.map((each, at) => [`d/${1000 + at}.json`, JSON.stringify(each)]));
const reportOn = (args, options) => JSON.parse(binjson([...args, "--json"], options).stdout);

describe("the ladder", () => {
  const row = ([format, bytes]) => ({
    format,
    bytes,
    sharedBytes: 0,
    ratio: bytes / 1000,
    lossless: true,
    heldOut: { messages: 9, ratio: bytes / 1000 },
  });
  function pickOf(sizes, { portable = false, messages = 1, more = [] } = {}) {
    const results = [...Object.entries({ json: 1000, ...sizes }).map(row), ...more];
    return choose({ messages, results }, { compression: "none", portable, use: "file" }).pick.format;
  }

  test.each([
    [{ msgpack: 901, leon: 901, "pson-static": 901 }, "json"],
    [{ msgpack: 900, leon: 899 }, "msgpack"],
    [{ msgpack: 900, cbor: 880, ubjson: 890 }, "cbor"],
    [{ msgpack: 900, leon: 811, columns: 810 }, "columns"],
    [{ msgpack: 950, columns: 900 }, "columns"],
    [{ columns: 500, "pson-static": 451 }, "columns"],
    [{ columns: 500, "pson-static": 450 }, "pson-static"],
    [{ "json-dictionary": 300, "pson-static": 271 }, "json-dictionary"],
    [{ "json-dictionary": 300, "pson-static": 270 }, "pson-static"],
  ])("climbs from 1,000 bytes of JSON, given %j, to %s", (sizes, expected) => {
    expect(pickOf(sizes)).toBe(expected);
  });

  test("stops at a standard with portable", () => {
    expect(pickOf({ ubjson: 800, columns: 100 }, { portable: true })).toBe("ubjson");
  });

  test("counts a format that remembers as shared state, once there is a second message", () => {
    const sizes = { leon: 500, "pson-progressive": 490 };
    expect([pickOf(sizes), pickOf(sizes, { messages: 2 })]).toEqual(["pson-progressive", "leon"]);
  });

  test("passes over a format that changes a value, and a dictionary that fails on held-out messages", () => {
    const lossy = { ...row(["binbone", 100]), lossless: false };
    const overfitted = { ...row(["pson-static", 100]), heldOut: { messages: 9, ratio: 0.95 } };
    const unjudged = { ...row(["leon-channel", 100]), heldOut: undefined };
    expect(pickOf({}, { more: [lossy, overfitted, unjudged] })).toBe("json");
  });
});

describe("the verdict", () => {
  const input = JSON.stringify(range(2000, (id) => ({ id, price: ((id * id) % 977) / 100, unit: "kg" })));

  test("comes first, and says what is saved, who reads it, what it needs and what is portable", () => {
    const words = binjson(["-"], { input }).stdout.replace(/\s+/g, " ");
    expect(words).toMatch(/^Verdict: Use columns with gzip It takes [\d,]+ bytes, [\d.]+% less than JSON with gzip\./);
    expect(words).toMatch(/Few programs outside JavaScript read it\. It needs the package @binjson\/columns/);
    expect(words).toContain("The best portable choice is");
  });

  test.each(["none", "gzip", "brotli", "zstd"])("gives the size under --compression %s", (compression) => {
    const { inputs, verdict } = reportOn(["-", "--compression", compression, "--formats", "columns"], { input });
    const [result] = inputs[0].results;
    expect(verdict).toMatchObject({ format: "columns", compression, bytes: result[compression] ?? result.bytes });
  });

  test("keeps JSON where no portable format pays", () => {
    const { verdict } = reportOn(["-", "--portable"], { input });
    expect(verdict).toMatchObject({ format: "json", portable: true });
  });

  test("says when the messages are too small for their compression", () => {
    const args = ["-", "--per-message", "--formats", "msgpack"];
    const { inputs, verdict } = reportOn(args, { input: linesOf(READINGS) });
    const { later } = inputs[0].results[0];
    const size = (later.bytes / later.messages).toFixed(1);
    expect(verdict.reason).toMatch(new RegExp(`Without gzip, \\w+ takes only ${size} bytes.*--compression none`));
    expect(reportOn(args, { input }).verdict.reason).not.toContain("Without gzip");
  });

  test("says with --speed what the pick costs in this runtime", () => {
    const { verdict } = reportOn(["-", "--speed", "--formats", "columns"], { input });
    expect(verdict.reason).toMatch(
      /In Node \d+, columns writes at [\d.]+× and reads at [\d.]+× JSON's speed, gzip included/,
    );
  });
});

describe("a folder", () => {
  const files = asFolder(READINGS.slice(0, 74));

  test("gets one verdict and one table, with its dictionary counted once and judged on held-out files", () => {
    const { stdout } = binjson(["d"], { files });
    expect(stdout.split("\n").length).toBeLessThanOrEqual(60);
    expect(stdout.match(/^format /gm)).toHaveLength(1);
    const { inputs, together, verdict } = reportOn(["d", "--formats", "pson-static"], { files });
    const [result] = together.results;
    expect([inputs.length, together.messages, verdict.format]).toEqual([74, 74, "pson-static"]);
    expect(result.sharedBytes).toBeLessThan(200);
    expect(result.heldOut.messages).toBeGreaterThan(7);
  });

  test("gets a table for each file with --each", () => {
    const { stdout } = binjson(["d", "--each"], { files: asFolder(READINGS.slice(0, 3)) });
    expect(stdout.match(/^\S.*(?= \(\d+ messages?\)$)/gm)).toEqual(
      expect.arrayContaining(["d/1000.json", "d/1001.json", "d/1002.json", "Total of 3 inputs"]),
    );
  });
});

test.each(["compare", "convert", "inspect", "train"])("the help of %s has examples and the formats", (command) => {
  expect(binjson([command, "--help"]).stdout).toMatch(/^Examples:\n {2}binjson .*^Formats:\n.*pson-static/ms);
});
