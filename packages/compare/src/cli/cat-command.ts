import type { InputWarning } from "../base/input-error.ts";
import { pagesOf } from "../cat/lines.ts";
import { type Query, Search } from "../cat/search.ts";
import { asInputError } from "../decode/errors.ts";
import type { MessageReader } from "../decode/reader.ts";
import { contentOf, placedIn, readerFor } from "../decode/values.ts";
import { Converter } from "../encode/converter.ts";
import { Target } from "../encode/target.ts";
import type { Shared } from "../formats/format.ts";
import { sidesOf, withOptions } from "../formats/sides.ts";
import { JSON_FORMAT } from "../formats/table.ts";
import { filesAt, inputName, STDIN } from "../io/files.ts";
import { blaming } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import { print } from "./output.ts";
import { Skipping, withSkipAdvice } from "./skipping.ts";
import { openSource, sharedIn } from "./source.ts";
import { printableJson, reportNote, reportWarning } from "./terminal.ts";

export interface CatFlags extends SourceFlags, Query {
  items?: boolean;
  lossy?: boolean;
  skipBad?: boolean;
}

export async function runCat(paths: string[], flags: CatFlags): Promise<void> {
  const cat = new Cat(flags, new Search(flags), await sharedIn(flags));
  const files: string[][] = [];
  for (const path of paths) files.push(await blaming(path, () => filesAt(path)));
  await cat.run(files.flat());
  // A pipe that is still open would keep the process waiting.
  if (paths.includes(STDIN)) process.stdin.destroy();
}

/** Takes the inputs through one search, in their order. */
class Cat {
  readonly #flags: CatFlags;
  readonly #search: Search;
  readonly #shared: Shared;
  readonly #json = new Converter(new Target({ format: JSON_FORMAT, shared: {} }), {
    isLossy: true,
    floats: "sized",
    binary: "base64",
    showsDates: true,
  });

  constructor(flags: CatFlags, search: Search, shared: Shared) {
    this.#flags = flags;
    this.#search = search;
    this.#shared = shared;
  }

  /** What was found before a fault is printed too. */
  async run(files: string[]): Promise<void> {
    try {
      for (const file of files) if (!this.#search.isDone) await blaming(file, () => this.#read(file));
    } finally {
      await this.#show(this.#search.rest());
      for (const message of this.#json.changes()) reportWarning("stdout", { message });
    }
  }

  async #read(path: string): Promise<void> {
    const [flags, search] = [this.#flags, this.#search];
    const name = inputName(path);
    const skipping = new Skipping(name, flags.skipBad);
    const options = {
      ...skipping.options,
      encoding: flags.encoding,
      items: flags.items,
      isLossy: flags.lossy === true,
      keepsFloats: true,
      hasNoRecords: flags.from !== undefined,
      checksFirst: flags.head === undefined || flags.skipBad,
      onWarning: (warning: InputWarning) => reportWarning(name, warning),
    };
    const { format, chunks } = await openSource(path, flags, this.#shared, options);
    const given = withOptions(sidesOf([format], this.#shared)[0], "decode", flags.decodeOption);
    // A decoder would test the array, and not its items.
    const source = flags.items ? given : { ...given, options: { ...given.options, ...search.decodeOptions } };
    const reader = readerFor(source, { ...options, spell: search.printsAll ? this.#json.spell : undefined });
    let isEmpty = true;
    try {
      for await (const chunk of contentOf(chunks, source, options)) {
        isEmpty &&= chunk.length === 0;
        await this.#show(search.pick(reader.feed(chunk)), reader);
        if (search.isDone) break;
      }
      // A log that has no line yet is no fault.
      if (!search.isDone && !isEmpty) await this.#show(search.pick(reader.end()), reader);
    } catch (error) {
      const fault = asInputError(placedIn(reader, error), source);
      throw flags.skipBad ? fault : withSkipAdvice(fault);
    }
    if (search.missesItems && !flags.items)
      reportNote(name, "the array does not pass as a whole; --items searches its items");
    skipping.finish();
  }

  async #show(values: Iterable<unknown>, reader?: MessageReader): Promise<void> {
    for (const page of pagesOf(values, this.#json, reader)) {
      await print(process.stdout.isTTY ? printableJson(Buffer.from(page)) : page);
    }
  }
}
