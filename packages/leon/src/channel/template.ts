import type { Channel, Template } from "../options.ts";

export type { Modifier, Template } from "../options.ts";

/** A value of this template, or `null`. It takes one more byte. */
export function nullable<const Inner extends Template>(template: Inner): readonly ["nullable", Inner] {
  return ["nullable", template];
}

/** A field that an object may lack. It takes one more byte, which it shares with a `nullable` inside it. */
export function optional<const Inner extends Template>(template: Inner): readonly ["optional", Inner] {
  return ["optional", template];
}

/** An object with any keys, whose values all have this template. */
export function dictionary<const Inner extends Template>(template: Inner): readonly ["dictionary", Inner] {
  return ["dictionary", template];
}

/** The type of a template's values, or of a channel's. */
export type Infer<T> = Template extends T
  ? unknown
  : T extends number
    ? ScalarOf<T>
    : T extends Channel<infer Value>
      ? Value
      : T extends readonly ["nullable", infer Inner]
        ? Infer<Inner> | null
        : T extends readonly ["optional", infer Inner]
          ? Infer<Inner>
          : T extends readonly ["dictionary", infer Inner]
            ? Record<string, Infer<Inner>>
            : T extends readonly (infer Item)[]
              ? Infer<Item>[]
              : Flat<
                  { [Key in Exclude<keyof T, OptionalKeys<T>>]: Infer<T[Key]> } & {
                    [Key in OptionalKeys<T>]?: Infer<T[Key]>;
                  }
                >;

type OptionalKeys<T> = { [Key in keyof T]: T[Key] extends readonly ["optional", unknown] ? Key : never }[keyof T];
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The constants of 1.1 and of 1.3 share no value but that of `DYNAMIC`, so one table serves both. */
type Scalars = Record<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 0x18 | 0x19 | 0x1a, number> &
  Record<0xff | 0xfe | 0xfd | 0xfc | 0xfb | 0xfa | 0xf9 | 0xf8 | 0xeb | 0xe7 | 0xe6, number> &
  Record<0x10 | 0xf4 | 0xdc, string> &
  Record<0x20 | 0xf3, boolean> &
  Record<0x40 | 0xf0, null> &
  Record<0x14 | 0xef, undefined> &
  Record<0x15 | 0x1b | 0xee, Date> &
  Record<0x16 | 0xed, Uint8Array> &
  Record<0x17 | 0xec, RegExp>;

type ScalarOf<Constant> = Constant extends keyof Scalars ? Scalars[Constant] : unknown;
