export const NAME = "leon";
export const IS_LITTLE_ENDIAN = true;

/** The values are the bytes of 1.1 and 1.2. A `Dialect` translates them. */
export enum Tag {
  Uint8 = 0x00,
  Int8 = 0x01,
  Uint16 = 0x02,
  Int16 = 0x03,
  Uint32 = 0x04,
  /** Negative values are in ones' complement. */
  Int32 = 0x05,
  Float32 = 0x06,
  Float64 = 0x07,
  Object = 0x09,
  String = 0x10,
  Undefined = 0x14,
  /** Whole seconds in 32 bits. */
  Date = 0x15,
  Bytes = 0x16,
  RegExp = 0x17,
  NaN = 0x18,
  Infinity = 0x19,
  MinusInfinity = 0x1a,
  /** Milliseconds as a float64. The original library lacks it, so it is written only where `Date` would lose data. */
  DateMs = 0x1b,
  True = 0x20,
  False = 0x21,
  Null = 0x40,
  Array = 0x80,
  /** Only in 1.3. */
  Utf16 = 0xdc,
  /** Never on the wire: the type of a channel's field that holds any value, with its tag. */
  Dynamic = 0xdd,
  /** Never on the wire: the meaning of a byte that has none. */
  Unknown = 0xfe,
  /** Stands in place of a table that has no entries. */
  NoTable = 0xff,
}
