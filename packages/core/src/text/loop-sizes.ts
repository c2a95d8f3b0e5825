// The build puts these into the code as literals, which it does only for a file with no imports. In a user's bundle
// they would be variables, and cost Firefox a twentieth of its speed.

export const MAX_BYTES_PER_UNIT = 3;

/** Below this many characters, the loop beats any use of the runtime, and every header has its short form. */
export const LONG_FROM = 32;
