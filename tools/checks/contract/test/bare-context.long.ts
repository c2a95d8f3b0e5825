// The suite's value cases in a context that has only ES2020: no TextEncoder, TextDecoder, Buffer, WeakRef or streams.
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { build } from "esbuild";
import * as vitest from "vitest";

const SUITES = ["values", "strings", "batches"];
const NEWER = ["WeakRef", "FinalizationRegistry", "AggregateError", "Object.hasOwn", "String.prototype.replaceAll"]
  .concat(["at", "findLast", "findLastIndex", "toSorted", "toReversed"].map((name) => `Array.prototype.${name}`))
  .concat("Object.getPrototypeOf(Uint8Array).prototype.at", "String.prototype.at");

/** The cases themselves may use the host's globals. */
const lendToTests = {
  name: "lend-to-tests",
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^vitest$/ }, ({ path }) => ({ path, namespace: "host" }));
    onLoad({ filter: /./, namespace: "host" }, () => ({ contents: "export const { describe, expect, it } = host;" }));
    onLoad({ filter: /fast-check.*\.js$/ }, ({ path }) => ({
      contents: `const { setTimeout, clearTimeout } = host; ${readFileSync(path, "utf8")}`,
    }));
    onLoad({ filter: /contract.(test|kit).*\.ts$/ }, ({ path }) => ({
      contents: `const { Blob, Headers, TextDecoder, URL, URLSearchParams, WeakRef, structuredClone, utf8Of } = host;
        class TextEncoder { encode = (text) => Uint8Array.from(utf8Of(text)); }
        ${readFileSync(path, "utf8")}`,
      loader: "ts",
    }));
  },
};

const { outputFiles } = await build({
  stdin: { contents: SUITES.map((name) => `import "./${name}.test.ts";`).join(""), resolveDir: import.meta.dirname },
  bundle: true,
  write: false,
  ignoreAnnotations: true,
  plugins: [lendToTests],
});

/** As React Native's users add one: it knows only UTF-8, drops a byte order mark, and cannot write into a buffer. */
class PartialDecoder {
  constructor(label = "utf-8") {
    if (label !== "utf-8") throw new RangeError(label);
  }
  decode = (bytes) => new TextDecoder().decode(bytes);
}
class PartialEncoder {
  encode = (text) => new TextEncoder().encode(text);
}

for (const [name, globals, strings] of [
  ["with nothing", {}, true],
  [
    "with partial polyfills, and no code generation",
    { TextDecoder: PartialDecoder, TextEncoder: PartialEncoder },
    false,
  ],
]) {
  vitest.describe(name, () => {
    const lent = {
      Blob,
      Headers,
      TextDecoder,
      URL,
      URLSearchParams,
      WeakRef,
      structuredClone,
      setTimeout,
      clearTimeout,
    };
    const host = { ...vitest, ...lent, utf8Of: (text) => new TextEncoder().encode(text) };
    const context = createContext({ host, ...globals }, { codeGeneration: { strings } });
    runInContext(NEWER.map((feature) => `delete ${feature};`).join(""), context);
    runInContext(outputFiles[0].text, context);
  });
}
