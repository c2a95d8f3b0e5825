// Encodes messages against a store in a folder that another process shares, and sends them back.
import { existsSync, mkdirSync, readFileSync, renameSync, rmdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Encoder } from "@binjson/msgpack";
import { Packr } from "msgpackr";

const [folder, library, name] = process.argv.slice(2);
const [file, lock, draft] = ["structures.json", "lock", `${name}.draft`].map((part) => join(folder, part));
let conflicts = 0;

const getStructures = () => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined);

function takeLock() {
  for (;;) {
    try {
      return mkdirSync(lock);
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
  }
}

function saveStructures(structures, isCompatible) {
  takeLock();
  try {
    if (!isCompatible(getStructures())) {
      conflicts++;
      return false;
    }
    writeFileSync(draft, JSON.stringify(structures));
    renameSync(draft, file);
    return true;
  } finally {
    rmdirSync(lock);
  }
}

const encoder = new (library === "msgpackr" ? Packr : Encoder)({
  getStructures,
  saveStructures,
  maxSharedStructures: 100,
});
// Both processes load the empty store before either saves, so at least one meets a conflict.
encoder.encode(0);
process.once("message", (values) => {
  const messages = values.map((value) => Buffer.from(encoder.encode(value)).toString("hex"));
  process.send({ messages, conflicts }, () => process.disconnect());
});
process.send("ready");
