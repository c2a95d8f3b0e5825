// Runs the tests of the encoders in Node, on the paths that Firefox takes. Bun and Safari share its walk over objects.
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import base from "../../../../vitest.config.ts";

export default defineConfig({
  root: join(import.meta.dirname, "../../../.."),
  test: {
    ...base.test,
    include: [
      "tools/checks/contract/{test,for-in}/*.test.ts",
      "tools/checks/contract/test/objects.long.ts",
      "tools/checks/compatibility/test/stored.test.ts",
      // Options and dialects that meet the walk.
      "packages/msgpack/test/{extension-codec,maps,options,records}.test.ts",
      "packages/{binbone,pson}/test/wire.test.ts",
      "packages/pson/test/{dictionary,original-api}.test.ts",
      "tools/checks/peers/test/msgpack5-adapter.test.ts",
    ],
    // These are slow, and have no part in the walk.
    exclude: ["tools/checks/contract/test/{columns,streams,strings}.test.ts"],
    setupFiles: "tools/checks/contract/for-in/setup.ts",
    provide: { walksByForIn: true },
  },
});
