import { printable } from "../../base/words.ts";
import type { Format } from "../../formats/format.ts";

const JSON_CODE = `const [utf8, text] = [new TextEncoder(), new TextDecoder()];

export const encode = (value) => utf8.encode(JSON.stringify(value));
export const decode = (bytes) => JSON.parse(text.decode(bytes));`;

export interface Use {
  /** Whether messages follow each other through one encoder, and whether they may be gathered. */
  isSequence: boolean;
  mayGather: boolean;
  /** What `binjson train` needs to read the same messages. */
  inputArguments: string[];
}

/** A module that exports `encode` and `decode`, which give the bytes that were measured. */
export function codeFor(format: Format, { isSequence, mayGather, inputArguments }: Use): string {
  const { code, Gatherer, remembers, shares } = format;
  if (format.isText) return JSON_CODE;
  if (code && "module" in code) return code.module;
  const from = `from "${format.package}";`;
  if (Gatherer && mayGather) {
    return [
      `import { decodeMulti, encodeMany } ${from}\n`,
      "// Both work on an array of messages.",
      "export const encode = (messages) => encodeMany(messages);",
      "export const decode = (bytes) => [...decodeMulti(bytes)];",
    ].join("\n");
  }
  if (code === undefined) return `export { decode, encode } ${from}`;
  const train = [
    "binjson train",
    ...inputArguments.map(quoted),
    `--as-compared --for ${format.name} -o ${shares}.json`,
  ];
  const isFresh = remembers && !isSequence;
  return [
    shares && `// ${train.join(" ")}\nimport { readFileSync } from "node:fs";`,
    `import { ${code.imports ? `${code.imports}, ` : ""}Decoder, Encoder } ${from}\n`,
    shares && `const ${shares} = JSON.parse(readFileSync("${shares}.json", "utf8"));`,
    `const options = ${code.options};`,
    remembers && isSequence && "// Each connection needs its own two.",
    !isFresh && "const [encoder, decoder] = [new Encoder(options), new Decoder(options)];",
    `export const encode = (value) => ${isFresh ? "new Encoder(options)" : "encoder"}.encode(value);`,
    `export const decode = (bytes) => ${isFresh ? "new Decoder(options)" : "decoder"}.decode(bytes);`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** One word to a shell, with no line break that would end the comment. */
function quoted(word: string): string {
  return /^[\w./:=@+-]+$/.test(word) ? word : `'${printable(word).replaceAll("'", "'\\''")}'`;
}
