// The constants of a template. Each is its type's byte, as in npm's leon.

/** An integer from 0 to 255. */
export const UINT8 = 0xff as const;
/** An integer from -128 to 127. */
export const INT8 = 0xfe as const;
/** An unsigned integer of 16 bits. */
export const UINT16 = 0xfd as const;
/** A signed integer of 16 bits. */
export const INT16 = 0xfc as const;
/** An unsigned integer of 32 bits. */
export const UINT32 = 0xfb as const;
/** A signed integer of 32 bits. */
export const INT32 = 0xfa as const;
/** A float of 32 bits. */
export const FLOAT = 0xf9 as const;
/** A float of 64 bits. */
export const DOUBLE = 0xf8 as const;
/** A string. */
export const STRING = 0xf4 as const;
/** The same as `STRING`. */
export const UTF8STRING = STRING;
/** A string, as UTF-16. */
export const UTF16STRING = 0xdc as const;
/** A boolean. */
export const BOOLEAN = 0xf3 as const;
/** A `Date`. */
export const DATE = 0xee as const;
/** Binary. */
export const BUFFER = 0xed as const;
/** A `RegExp`. */
export const REGEXP = 0xec as const;
/** Any value, with its tags. */
export const DYNAMIC = 0xdd as const;

// Its manual names these too, though its code lacks them.

/** The same as `UINT8`. */
export const UNSIGNED_CHAR = UINT8;
/** The same as `INT8`. */
export const CHAR = INT8;
/** The same as `UINT16`. */
export const UNSIGNED_SHORT = UINT16;
/** The same as `INT16`. */
export const SHORT = INT16;
/** The same as `UINT32`. */
export const UNSIGNED_INT = UINT32;
/** The same as `INT32`. */
export const INT = INT32;
/** Only `null`. */
export const NULL = 0xf0 as const;
/** Only `undefined`. */
export const UNDEFINED = 0xef as const;
/** Only `NaN`. */
export const NAN = 0xeb as const;
/** Only `Infinity`. */
export const INFINITY = 0xe7 as const;
/** Only `-Infinity`. */
export const MINUS_INFINITY = 0xe6 as const;

/** All the constants of a template. */
export const types = {
  UINT8,
  INT8,
  UINT16,
  INT16,
  UINT32,
  INT32,
  FLOAT,
  DOUBLE,
  STRING,
  UTF8STRING,
  UTF16STRING,
  BOOLEAN,
  DATE,
  BUFFER,
  REGEXP,
  DYNAMIC,
  UNSIGNED_CHAR,
  CHAR,
  UNSIGNED_SHORT,
  SHORT,
  UNSIGNED_INT,
  INT,
  NULL,
  UNDEFINED,
  NAN,
  INFINITY,
  MINUS_INFINITY,
} as const;
