import { InputError } from "../base/input-error.ts";
import { printable } from "../base/words.ts";
import { asInputError } from "../decode/errors.ts";
import { sidesOf, withOptions } from "../formats/sides.ts";
import { Costs } from "../inspect/costs.ts";
import { describeItem, hexOf } from "../inspect/describe.ts";
import { rowsOf } from "../inspect/rows.ts";
import { Damage } from "../inspect/windows.ts";
import { codePageOf } from "../io/read.ts";
import { blaming } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import { print } from "./output.ts";
import { openSource, sharedIn } from "./source.ts";

const SHOWN_BYTES = 9;
const PAGE_SIZE = 32 * 1024;

export async function runInspect(path: string, flags: SourceFlags): Promise<void> {
  const shared = await sharedIn(flags);
  await blaming(path, async () => {
    const { format, chunks } = await openSource(path, flags, shared);
    const source = withOptions(sidesOf([format], shared)[0], "decode", flags.decodeOption);
    let page = "";
    let lines = 0;
    const costs = new Costs();
    const add = (offset: number, bytes: Uint8Array, meaning: string): void => {
      if (lines++ === 0) page = lineOf("offset", "bytes", "meaning");
      page += lineOf(String(offset), hexOf(bytes, SHOWN_BYTES), printable(meaning));
    };
    try {
      for await (const rows of rowsOf(chunks, source, codePageOf(flags))) {
        for (const { item, bytes } of rows) {
          add(item.offset, bytes, "  ".repeat(item.depth) + describeItem(item));
          costs.add(item);
          if (page.length < PAGE_SIZE) continue;
          await print(page);
          page = "";
        }
      }
    } catch (error) {
      if (error instanceof Damage) add(error.offset, error.bytes, `<-- error: ${error.reason ?? error.message}`);
      throw asInputError(error, source);
    } finally {
      await print(page);
    }
    if (lines === 0) throw new InputError("the input is empty");
    await print(costs.summary());
  });
}

function lineOf(offset: string, hex: string, meaning: string): string {
  return `${offset.padStart(8)}  ${hex.padEnd(3 * SHOWN_BYTES - 1)}  ${meaning}\n`;
}
