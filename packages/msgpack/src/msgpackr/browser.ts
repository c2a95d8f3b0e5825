export { addExtension, type Extension } from "./extensions.ts";
export { ALWAYS, DECIMAL_FIT, DECIMAL_ROUND, FLOAT32_OPTIONS, NEVER, roundFloat32 } from "./float32.ts";
export {
  clearSource,
  decodeIter,
  encodeIter,
  pack,
  pack as encode,
  unpack,
  unpack as decode,
  unpackMultiple,
} from "./functions.ts";
export type { Options } from "./options.ts";
export {
  Packr,
  Packr as Encoder,
  RESERVE_START_SPACE,
  RESET_BUFFER_MODE,
  REUSE_BUFFER_MODE,
  type UnpackOptions,
  Unpackr,
  Unpackr as Decoder,
} from "./packr.ts";

/** The module can stand in for a `Packr`, and these are its options. */
export const useRecords = false;
/** msgpackr's constant of this name. To change how maps are read, pass the option. */
export const mapsAsObjects = true;
/** Always false, since there is no native addon. */
export const isNativeAccelerationEnabled = false;
