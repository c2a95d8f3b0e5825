import { type DecodeOptions, Float } from "@binjson/core";
import {
  isDelimited,
  KEEP_ENTRIES,
  type KeepsEntries,
  narrow,
  objectFrom,
  Token,
  type Tokenizer,
  ValueReader,
} from "@binjson/core/internal";
import { BREAK, type Head, isFloat, Major, Minor, readHead } from "./cbor-heads.ts";
import { CborSimple, CborTag, dateOfTag, TagNumber, tagOfDate } from "./cbor-values.ts";

export type ReadingOptions = DecodeOptions & KeepsEntries & { floats?: "number" | "exact" };

/** Builds values with the limits, the errors and the handling of text that all our decoders have. */
export class CborReader extends ValueReader {
  readonly #options: ReadingOptions;

  constructor(options: ReadingOptions) {
    super({ name: "cbor" }, options);
    this.#options = options;
  }

  readMessage(): unknown {
    return this.#readValue(0);
  }

  #readValue(depth: number): unknown {
    const head = readHead(this.input);
    const { major, minor, value } = head;
    const size = minor === Minor.Indefinite ? undefined : Number(value);
    switch (major) {
      case Major.Unsigned:
      case Major.Negative:
        return minor === Minor.EightBytes ? this.asInt64(narrow(BigInt(value as bigint))) : value;
      case Major.Bytes:
      case Major.Text:
        return size === undefined ? this.#readChunks(major) : this.#readString(major, size);
      case Major.Array:
        return this.#readArray(size, depth);
      case Major.Map:
        return this.#readMap(size, depth);
      case Major.Tag:
        this.limits.checkDepth(depth);
        return this.#tagged(new CborTag(value as number, this.#readValue(depth + 1)));
      default:
        if (head.isSimple) return new CborSimple(value as number);
        if (!isFloat(head) || this.#options.floats !== "exact") return value;
        return new Float(value as number, minor === Minor.EightBytes ? 64 : 32);
    }
  }

  #readString(major: Major, size: number): string | Uint8Array {
    return major === Major.Text ? this.text.read(size) : this.readBinary(size);
  }

  #readChunks(major: Major): string | Uint8Array {
    const { input, limits } = this;
    const chunks: (string | Uint8Array)[] = [];
    for (let total = 0; !input.skipIf(BREAK); ) {
      const start = input.offset;
      const head = readHead(input);
      if (head.major !== major || head.value === undefined)
        throw input.error("invalid", "a string has a chunk of another kind", start);
      total += Number(head.value);
      if (major === Major.Text) limits.checkString(total);
      else limits.checkBinary(total);
      chunks.push(this.#readString(major, Number(head.value)));
    }
    if (major === Major.Text && chunks.every((chunk) => typeof chunk === "string")) return chunks.join("");
    return Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)));
  }

  #hasMore(done: number, count: number | undefined): boolean {
    return count === undefined ? !this.input.skipIf(BREAK) : done < count;
  }

  #readArray(count: number | undefined, depth: number): unknown[] {
    const items: unknown[] = [];
    this.limits.enterArray(count ?? 0, depth);
    while (this.#hasMore(items.length, count)) this.limits.checkArray(items.push(this.#readValue(depth + 1)));
    return items;
  }

  #readMap(count: number | undefined, depth: number): unknown {
    const [keys, values]: unknown[][] = [[], []];
    this.limits.enterMap(count ?? 0, depth);
    while (this.#hasMore(keys.length, count)) {
      this.limits.checkMap(keys.push(this.#readValue(depth + 1)));
      values.push(this.#readValue(depth + 1));
    }
    this.limits.collisions.checkMap(keys);
    const kept = this.#options[KEEP_ENTRIES]?.(keys, values);
    if (kept !== undefined) return kept;
    return keys.every((key) => typeof key === "string")
      ? objectFrom(keys, values)
      : new Map(keys.map((key, at) => [key, values[at]]));
  }

  /** A date stays a tag unless it would be written in the same way. */
  #tagged(tagged: CborTag): unknown {
    const { tag, value } = tagged;
    if ((tag === TagNumber.BigInt || tag === TagNumber.NegativeBigInt) && value instanceof Uint8Array) {
      const size = BigInt(`0x0${Buffer.from(value).toString("hex")}`);
      return narrow(tag === TagNumber.BigInt ? size : -1n - size);
    }
    const date = dateOfTag(tagged);
    return date && tagOfDate(date).value === value ? date : tagged;
  }
}

export const readToken: Tokenizer = (input, parent) => {
  const isAtValue = parent?.token.kind === "map" && parent.index % 2 === 1;
  if (parent && isDelimited(parent.token) && !isAtValue && input.skipIf(BREAK)) return Token.end("break");
  return tokenOf(readHead(input));
};

function tokenOf(head: Head): Token {
  const { major, minor, value } = head;
  const count = minor === Minor.Indefinite ? undefined : Number(value);
  const indefinite = count === undefined ? "indefinite " : "";
  switch (major) {
    case Major.Unsigned:
      return Token.scalar("unsigned", value);
    case Major.Negative:
      return Token.scalar("negative", value);
    case Major.Bytes:
      return count === undefined ? Token.array("bytes in chunks") : Token.binary("bytes", count);
    case Major.Text:
      return count === undefined ? Token.array("text in chunks") : Token.string("text", count);
    case Major.Array:
      return Token.array(`${indefinite}array`, { count });
    case Major.Map:
      return Token.map(`${indefinite}map`, { count });
    case Major.Tag:
      return Token.array(`tag ${value}`, { count: 1 });
    default:
      if (isFloat(head)) return Token.scalar(`float${8 << (minor - Minor.OneByte)}`, value);
      return Token.scalar(head.isSimple ? "simple" : String(value), value);
  }
}
