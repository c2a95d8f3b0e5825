// The code is both JavaScript and strict TypeScript, so it has no annotations, and no parameter without a type.

import { printable } from "../../base/words.ts";
import type { Use } from "../../encode/link.ts";
import type { Format } from "../../formats/format.ts";
import type { Rarity } from "../../learn/stand-ins.ts";

export interface Circumstances {
  use: Use;
  /** Whether there is more than one message. */
  areMany: boolean;
  rarities: ReadonlySet<Rarity>;
  /** What `binjson train` needs to read the same messages. */
  inputArguments: string[];
}

/** Each is a paragraph, or else left out. */
type Paragraphs = (string | false | undefined)[];

const ANY = `// As a default, it lets both JavaScript and strict TypeScript take this.
const { any } = Object();`;

const EXACT_JSON = String.raw`// The data has 64-bit integers or -0, which plain JSON calls would change.
const mark = "n" + Math.random().toString(36).slice(2);
const marked = new RegExp('"' + mark + '(-?\\d+)"', "g");
const token = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\deE]*/g;
const stringify = (value = any) =>
  JSON.stringify(value, (_, item) =>
    typeof item === "bigint" ? mark + item
    : Object.is(item, -0) ? mark + "-0" : item,
  ).replace(marked, "$1");
const parse = (json = "") =>
  JSON.parse(
    json.replace(token, (item) =>
      /^-?\d+$/.test(item) && !Number.isSafeInteger(Number(item))
        ? '"' + mark + item + '"' : item,
    ),
    (_, item) =>
      typeof item === "string" && item.startsWith(mark)
        ? BigInt(item.slice(mark.length)) : item,
  );`;

const DECIMALS_WARNING = `// Warning: the data has decimals with more digits than a number holds.
// JSON.parse rounds them, so send them as strings.`;

const BINARY_WARNING = "// Warning: the data has binary, which you must turn into base64 first.";

const FILE_NOTE = "// A file is the messages end to end, and decodeMulti reads them all.";

/** The name under which the code imports what was trained. */
export function moduleNameFor({ shares }: Format): string {
  return `${shares}.mjs`;
}

/** A module that exports `encode` and `decode`, which give the bytes that were measured. */
export function codeFor(format: Format, circumstances: Circumstances): string {
  const paragraphs = format.package ? packageCode(format, circumstances) : jsonCode(format, circumstances);
  return paragraphs.filter(Boolean).join("\n\n");
}

/** The imports, after the command that makes the shared part if there is one. */
function opening(format: Format, { inputArguments }: Circumstances, imports: string): string {
  if (!format.shares) return imports;
  const module = moduleNameFor(format);
  const train = ["binjson train", ...inputArguments.map(quoted), `--as-compared --for ${format.name} -o ${module}`];
  return [`// ${train.join(" ")}`, imports, `import { ${format.shares} } from "./${module}";`].join("\n");
}

function exported(encode: string, decode: string, subject = "value"): string {
  return `export const encode = (${subject} = any) =>${fitted(encode)};\nexport const decode = (bytes = any) =>${fitted(decode)};`;
}

/** A terminal has 80 columns. */
function fitted(body: string): string {
  return body.length > 36 ? `\n  ${body}` : ` ${body}`;
}

function jsonCode(format: Format, circumstances: Circumstances): Paragraphs {
  const { rarities } = circumstances;
  const isExact = rarities.has("integer");
  const json = isExact ? "" : "JSON.";
  const helpers = [
    ANY,
    isExact && EXACT_JSON,
    rarities.has("decimal") && DECIMALS_WARNING,
    rarities.has("binary") && BINARY_WARNING,
  ];
  if (!format.shares) {
    return [
      ...helpers,
      "const [utf8, text] = [new TextEncoder(), new TextDecoder()];",
      exported(`utf8.encode(${json}stringify(value))`, `${json}parse(text.decode(bytes))`),
    ];
  }
  const imports = `// It needs node:zlib, and so runs on servers but not in browsers.
import { deflateRawSync, inflateRawSync } from "node:zlib";`;
  return [
    opening(format, circumstances, imports),
    ...helpers,
    `// A message does not name its dictionary, and another one misreads it.
const options = { level: 9, dictionary: ${format.shares} };`,
    exported(
      `deflateRawSync(${json}stringify(value), options)`,
      `${json}parse(inflateRawSync(bytes, options).toString())`,
    ),
  ];
}

function packageCode(format: Format, circumstances: Circumstances): Paragraphs {
  const { code, Gatherer, remembers } = format;
  const { use, areMany } = circumstances;
  const from = `from "${format.package}";`;
  if (Gatherer && areMany && use === "file") {
    const calls = exported("encodeMany(messages)", "[...decodeMulti(bytes)]", "messages");
    return [`import { decodeMulti, encodeMany } ${from}`, ANY, `// Both work on an array of messages.\n${calls}`];
  }
  const isFile = areMany && use === "file";
  if (code === undefined && !isFile) return [`export { decode, encode } ${from}`];
  if (code === undefined) return [`${FILE_NOTE}\nexport { decode, decodeMulti, encode } ${from}`];
  if ("encode" in code) return [code.imports, ANY, exported(code.encode, code.decode)];
  const imports = opening(
    format,
    circumstances,
    `import { ${code.imports ? `${code.imports}, ` : ""}Decoder, Encoder } ${from}`,
  );
  const options = `const options = ${code.options};`;
  // Where nothing is shared or remembered, the bytes say all that a decoder needs.
  const decoder = `new Decoder(${format.shares || remembers ? "options" : ""})`;
  const pair = `const [encoder, decoder] = [new Encoder(options), ${decoder}];`;
  const [encode, decode] = ["encoder.encode.bind(encoder)", "decoder.decode.bind(decoder)"];
  const decodeMulti = "decoder.decodeMulti.bind(decoder)";
  if (!remembers) {
    const calls = `${options}\n${pair}\nexport const encode = ${encode};\nexport const decode = ${decode};`;
    return [imports, calls, isFile && `${FILE_NOTE}\nexport const decodeMulti = ${decodeMulti};`];
  }
  const alone = exported("new Encoder(options).encode(value)", "new Decoder(options).decode(bytes)");
  if (!areMany || use === "messages") return [imports, ANY, `${options}\n${alone}`];
  const createCodec = `// Each ${use === "file" ? "file" : "connection"} needs its own, which must see its messages in order.
export function createCodec() {
  ${pair}
  return {
    encode: ${encode},
    decode: ${decode},${isFile ? `\n    decodeMulti: ${decodeMulti},` : ""}
  };
}`;
  return [imports, ANY, options, createCodec, `// For a message that stands alone, and so is larger.\n${alone}`];
}

/** One word to a shell, with no line break that would end the comment. */
function quoted(word: string): string {
  return /^[\w./:=@+-]+$/.test(word) ? word : `'${printable(word).replaceAll("'", "'\\''")}'`;
}
