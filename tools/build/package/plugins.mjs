import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {import("esbuild").Plugin} Plugin */

const CORE = fileURLToPath(new URL("../../../packages/core/src", import.meta.url));

/**
 * Gives a format its own copy of core's loops, as `internal-loops.ts` explains.
 * @type {Plugin}
 */
export const ownLoops = {
  name: "own-loops",
  setup({ onResolve }) {
    onResolve({ filter: /^@binjson\/core\/internal\/loops$/ }, () => ({
      path: join(CORE, "internal-loops.ts"),
      sideEffects: false,
    }));
    onResolve({ filter: /^\.\.\/internal\.ts$/ }, ({ importer }) =>
      importer.startsWith(CORE) ? { path: "@binjson/core/internal", external: true, sideEffects: false } : undefined,
    );
  },
};

/**
 * Takes core from its source, of which a bundle keeps less than of its built chunks.
 * @type {Plugin}
 */
export const coreInside = {
  name: "core-inside",
  setup({ onResolve }) {
    onResolve({ filter: /^@binjson\/core(\/internal)?$/ }, ({ path }) => ({
      path: join(CORE, `${path.split("/")[2] ?? "index"}.ts`),
      sideEffects: false,
    }));
  },
};
