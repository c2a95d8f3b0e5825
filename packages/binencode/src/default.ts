import { bin } from "./bin.ts";
import { isBin } from "./binary.ts";
import { BinaryBuffer } from "./binary-buffer.ts";
import { serial } from "./serial.ts";
import { BinaryComponentType, BinaryType } from "./tags.ts";

/** The original's exports, for code that imports it as one object. */
export default { bin, serial, isBin, BinaryBuffer, BinaryType, BinaryComponentType };
