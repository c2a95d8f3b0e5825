/** The types that the `write…`, `read…` and `skip…` methods are named for. Their case does not matter. */
export type TypeName =
  | "byte"
  | "boolean"
  | "uInt"
  | "int"
  | "float"
  | "double"
  | "bytes"
  | "string"
  | "map"
  | "array"
  | "object"
  | "record"
  | (string & {});

/** A type's name, or its name beside the options of its method. */
export type Type = TypeName | ({ type: TypeName } & Partial<MapOptions & RecordOptions>);

export interface LengthOptions {
  /** For an integer, its width: 1, 2, 4 or 8 bytes. For others, a length that both sides know and that is not written. */
  length?: number;
}

export interface ItemOptions extends LengthOptions {
  /** The type of every item. Without it, each item carries its type id. */
  valueType?: Type;
}

export interface MapOptions extends LengthOptions {
  keyType: Type;
  valueType: Type;
}

export interface RecordOptions {
  /** Each field's name and type, in the order of the wire. */
  fields: Readonly<Record<string, Type>> | readonly (readonly [name: string, type: Type])[];
}
