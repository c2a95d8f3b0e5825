// Sends a value through each entry, and prints what came back. Arguments: import | require, JSON, entries.
import { createRequire } from "node:module";
import process from "node:process";
import { Readable } from "node:stream";

const [loader, json, ...entries] = process.argv.slice(2);
const load = loader === "require" ? createRequire(import.meta.url) : (entry) => import(entry);

async function onlyValueOf(stream) {
  const values = [];
  for await (const value of stream) values.push(value);
  if (values.length !== 1) throw new Error(`a stream gave ${values.length} values for one`);
  return values[0];
}

async function throughCodec({ encode, decode, EncodeStream, DecodeStream }, value) {
  const decoded = decode(encode(value));
  if (!EncodeStream) return decoded;
  const source = new ReadableStream({
    start(controller) {
      controller.enqueue(decoded);
      controller.close();
    },
  });
  return onlyValueOf(source.pipeThrough(new EncodeStream()).pipeThrough(new DecodeStream()));
}

async function throughNode({ writeFile, readFile, createEncodeStream, createDecodeStream }, value) {
  const file = `value-${process.pid}.bin`;
  await writeFile(file, value);
  const source = Readable.from([await readFile(file)]);
  return onlyValueOf(source.pipe(createEncodeStream()).pipe(createDecodeStream()));
}

/** An adapter may offer nothing but a factory of codecs, or classes. */
function apiOf(module) {
  if (module.encode || module.readFile) return module;
  if (!module.StaticPair) return module.default();
  const pair = new module.StaticPair([]);
  return { encode: (value) => pair.encode(value), decode: (bytes) => pair.decode(bytes) };
}

const results = {};
for (const entry of entries) {
  const through = entry.endsWith("/node") ? throughNode : throughCodec;
  const module = await load(entry);
  results[entry] = await through(apiOf(module), JSON.parse(json));
}
console.log(JSON.stringify(results));
