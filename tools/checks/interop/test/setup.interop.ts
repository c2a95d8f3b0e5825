import { expect, it } from "vitest";
import { PYTHON, requirePackages } from "./peers.ts";

it("names every missing peer, and how to install it", () => {
  const probes = {
    python3: [PYTHON, "--version"],
    "absent-module": [PYTHON, "-c", "import binjson_absent"],
    "absent-program": ["binjson-absent"],
  };
  expect(() => requirePackages(probes)).toThrow(/apt-get install absent-module absent-program$/);
});
