import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PYTHON, peerFile, requirePackages, run } from "./peers.ts";

/** Fails the run if a peer is missing, and builds the C++ one in a folder that the tests may use too. */
export default function setup({ provide }) {
  requirePackages({
    "python3-msgpack": [PYTHON, "-c", "import msgpack"],
    "python3-ubjson": [PYTHON, "-c", "import ubjson"],
    "python3-xgboost": [PYTHON, "-c", "import xgboost"],
    "python3-zstandard": [PYTHON, "-c", "import zstandard"],
    zstd: ["zstd", "--version"],
    "g++": ["g++", "--version"],
    "nlohmann-json3-dev": ["g++", "-E", peerFile("convert.cpp")],
    neovim: ["nvim", "--version"],
  });
  const folder = mkdtempSync(join(tmpdir(), "binjson-interop-"));
  run("g++", ["-O0", "-o", join(folder, "convert"), peerFile("convert.cpp")]);
  provide("folder", folder);
  return () => rmSync(folder, { recursive: true });
}
