import { decode, encode } from "./codec.ts";

/** The original's exports, for code that imports it as one object. */
export default { encode, decode };
