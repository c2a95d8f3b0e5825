import { expect, inject, it } from "vitest";
import { caught } from "../kit/errors.ts";
import { formats } from "../test/formats.ts";
import { expectRoundTrip, range } from "../test/helpers.ts";

const scripts = import.meta.glob("../../../../packages/*/dist/*.min.js", {
  query: "?raw",
  import: "default",
  eager: true,
});

it("runs without Node's globals, under the policy that it is meant to", () => {
  expect(typeof Buffer).toBe("undefined");
  const generate = () => new Function("return 7")();
  if (inject("forbidsEval")) expect(caught(generate)).toBeInstanceOf(EvalError);
  else expect(generate()).toBe(7);
});

it("loads every format's script file into one page", () => {
  for (const text of Object.values(scripts))
    document.head.append(Object.assign(document.createElement("script"), { text }));
  const rows = range(30, (id) => ({ id, name: `é${id}` }));
  for (const { packageName } of formats) {
    expectRoundTrip({ module: globalThis.binjson[packageName.slice("@binjson/".length)] }, rows);
  }
});
