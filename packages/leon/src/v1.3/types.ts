// The constants of a template. Each is its type's byte, as in npm's leon.

export const UINT8 = 0xff as const;
export const INT8 = 0xfe as const;
export const UINT16 = 0xfd as const;
export const INT16 = 0xfc as const;
export const UINT32 = 0xfb as const;
export const INT32 = 0xfa as const;
export const FLOAT = 0xf9 as const;
export const DOUBLE = 0xf8 as const;
export const STRING = 0xf4 as const;
export const UTF8STRING = STRING;
export const UTF16STRING = 0xdc as const;
export const BOOLEAN = 0xf3 as const;
export const DATE = 0xee as const;
export const BUFFER = 0xed as const;
export const REGEXP = 0xec as const;
export const DYNAMIC = 0xdd as const;

// Its manual names these too, though its code lacks them.

export const UNSIGNED_CHAR = UINT8;
export const CHAR = INT8;
export const UNSIGNED_SHORT = UINT16;
export const SHORT = INT16;
export const UNSIGNED_INT = UINT32;
export const INT = INT32;
export const NULL = 0xf0 as const;
export const UNDEFINED = 0xef as const;
export const NAN = 0xeb as const;
export const INFINITY = 0xe7 as const;
export const MINUS_INFINITY = 0xe6 as const;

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
