import { access, constants, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "../base/input-error.ts";
import { regularFileAt, throwInputError } from "../io/files.ts";

/** Fails before the long work, and not after it. An input is never written over, whatever name or link leads to it. */
export async function checkOutputPath(path: string, flag: string, inputs: string[]): Promise<void> {
  const existing = await stat(path, { bigint: true }).catch(() => undefined);
  if (existing?.isDirectory()) throw new InputError(`is a folder; give ${flag} the name of a file`);
  for (const input of existing?.isFile() ? await Promise.all(inputs.map(regularFileAt)) : []) {
    if (input?.ino === existing?.ino && input?.dev === existing?.dev) {
      throw new InputError(`is also an input; give ${flag} another name`);
    }
  }
  await access(existing ? path : dirname(path), constants.W_OK).catch(throwInputError);
}
