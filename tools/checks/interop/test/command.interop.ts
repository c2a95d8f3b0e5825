// Real programs' files go to JSON and back through the command, by the manual's own recipes.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, inject, it } from "vitest";
import { PYTHON, peerFile, run } from "./peers.ts";

const BIN = fileURLToPath(new URL("../../../../packages/compare/dist/esm/bin.js", import.meta.url));
const PAGE = readFileSync(new URL("../../../../docs/interop.md", import.meta.url), "utf8");

const newFolder = () => mkdtempSync(join(inject("folder"), "recipe-"));

/** Runs the recipe that starts from this file. `edit` changes the JSON between its two commands. */
function followRecipe(folder, file, edit = (text) => text) {
  const [, there, back] = new RegExp(`^binjson (convert ${file} .*)\nbinjson (.*)$`, "m").exec(PAGE);
  const command = (line) =>
    run(process.execPath, [BIN, ...line.split(" ").map((word) => (word.includes(".") ? join(folder, word) : word))]);
  const json = join(folder, /-o (\S+)/.exec(there)[1]);
  command(there);
  writeFileSync(json, edit(readFileSync(json, "utf8")));
  command(back);
}

describe.each(["gbtree", "dart", "gblinear"])("XGBoost's %s model", (booster) => {
  const predictions = (...args) => JSON.parse(run(PYTHON, [peerFile("model.py"), ...args]));

  it.each(["ubj", "json"])("predicts the same after a trip from .%s", (extension) => {
    const folder = newFolder();
    const expected = predictions(join(folder, `model.${extension}`), booster);
    followRecipe(folder, `model.${extension}`);
    expect(new Set(expected).size).toBeGreaterThan(50);
    expect(predictions(join(folder, `edited.${extension}`))).toEqual(expected);
  });
});

it("Neovim finds its registers, history and variables, with an edit", () => {
  const folder = newFolder();
  const editor = (file, ...commands) =>
    run("nvim", [
      "--headless",
      "-u",
      "NONE",
      "-n",
      "-i",
      join(folder, file),
      ...commands.flatMap((line) => ["-c", line]),
    ]);
  const stateIn = (file) => {
    const out = join(folder, "state");
    editor(file, `call writefile([string([@a, @b, histget("cmd", -1), g:KEPT])], "${out}")`, "set shada= | quit");
    return readFileSync(out, "utf8");
  };
  const state = ['let @a = "héllo"', 'let @b = "first"', 'call histadd("cmd", "echo 1")', "let g:KEPT = [1.0, 1, 'x']"];
  editor("main.shada", ...state, "quit");
  followRecipe(folder, "main.shada", (text) => text.replace("first", "later"));
  expect(stateIn("main.shada")).toBe("['héllo', 'first', 'echo 1', [1.0, 1, 'x']]\n");
  expect(stateIn("edited.shada")).toBe("['héllo', 'later', 'echo 1', [1.0, 1, 'x']]\n");
});

it("Python's msgpack finds each number with its type after a trip through JSON", () => {
  const python = (from, to, input) => run(PYTHON, [peerFile("convert.py"), from, to], input);
  const convert = (from, to, input) => run(process.execPath, [BIN, "convert", "-", "--from", from, "--to", to], input);
  const numbers =
    "0, 0.0, -0.0, 1, 1.0, -1.0, 0.5, 2**31, 2.0**31, 2**53 + 1, 2.0**53, 2.0**63, 2**64 - 1, -2**63, 1e21, 1e300, 5e-324";
  const packed = python("python", "msgpack", `[${numbers}, {"deep": [[${numbers}]]}]`);
  const back = convert("json", "msgpack", convert("msgpack", "json", packed));
  expect(String(python("msgpack", "python", back))).toBe(String(python("msgpack", "python", packed)));
  expect(back).toEqual(packed);
});
