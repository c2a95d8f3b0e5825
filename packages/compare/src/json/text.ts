/** Text that is not in the encoding that it was read in. */
export class EncodingFault extends Error {
  /** The message without its advice. */
  readonly reason: string;
  /** The good text just before the fault. */
  readonly before: string;

  constructor(reason: string, advice: string, before = "") {
    super(`${reason}; ${advice}`);
    this.reason = reason;
    this.before = before;
  }
}

/** The bytes that tell the encoding. */
export const SIGNATURE_SIZE = 4;

/** The standard name for a label such as `latin1` or `cp932`, or `undefined` if there is no such encoding. */
export function encodingNamed(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  const spelled = name.replace(/^utf-?16-?(le|be)$/, "utf-16$1").replace(/^latin-/, "latin");
  try {
    return new TextDecoder(ALIASES.get(name) ?? spelled).encoding;
  } catch {
    // The command brings its own tables, and Node 20 lacks this one.
    return /^(?:iso[-_]?8859-16|latin10)$/.test(spelled) ? "iso-8859-16" : undefined;
  }
}

const ALIASES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["ansi", "windows-1252"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["mac-roman", "macintosh"],
  ["macroman", "macintosh"],
  ["utf16", "utf-16le"],
]);

/** A byte-order mark outranks `given`. JSON starts with an ASCII character, so UTF-16 shows even without a mark. */
export function encodingOf([first, second, third]: Uint8Array, given = "utf-8"): string {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return given;
}

/** Decodes a text that comes in parts, and keeps its byte-order mark. It never puts U+FFFD in place of bad bytes. */
export class TextParts {
  readonly #Decoder: typeof TextDecoder;
  readonly #decoder: InstanceType<typeof TextDecoder>;

  constructor(head: Uint8Array, given?: string, Decoder = TextDecoder) {
    const encoding = encodingOf(head, given);
    const isUtf32 = encoding === "utf-16le" ? head[2] === 0 && head[3] === 0 : head[0] === 0 && head[1] === 0;
    if (isUtf32) throw new EncodingFault("this is UTF-32 or binary data", "JSON must be saved as UTF-8 or UTF-16");
    this.#Decoder = Decoder;
    this.#decoder = new Decoder(encoding, { fatal: true, ignoreBOM: true });
  }

  /** Call it without bytes at the end. */
  decode(bytes?: Uint8Array): string {
    try {
      // Outside a stream, some versions of Node read Windows-1252 as Latin-1.
      return this.#decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw this.#fault(bytes);
    }
  }

  #fault(bytes: Uint8Array | undefined): EncodingFault {
    const { encoding } = this.#decoder;
    const name = encoding.toUpperCase();
    if (!bytes) return new EncodingFault(`the ${name} text ends inside a character`, ADVICE);
    // The part may start inside a character, which is no fault.
    const text = new this.#Decoder(encoding).decode(bytes).replace(/^\ufffd{1,3}/, "");
    const cause = encoding === "utf-8" ? ", so probably in a legacy code page" : "";
    return new EncodingFault(`not ${name} text${cause}`, ADVICE, text.slice(0, Math.max(0, text.indexOf("\ufffd"))));
  }
}

const ADVICE = "name its encoding, such as --encoding windows-1252, or save it as UTF-8";
