import { adapt, type Infer, type Struct, struct, view } from "@binjson/msgpack";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

declare class Point {
  x: number;
  toMsgpack(): number[];
  static fromMsgpack(stored: unknown): Point;
}

const Address = struct({ city: "string", zip: { type: "uint32", default: 0 } }, { as: "array" });
const User = struct({
  id: "uint64",
  name: { type: "string", key: "n" },
  email: { type: "string", optional: true },
  parent: { type: "int", nullable: true },
  tags: { type: ["string"], default: [] },
  homes: [Address],
  scores: { mapOf: "float64" },
  seen: "date",
  place: Point,
  site: adapt(URL, "string", { encode: (url) => url.href, decode: (href) => new URL(href) }),
  rest: "any",
});

export const inferred: Same<
  Infer<typeof User>,
  {
    id: bigint;
    name: string;
    email?: string;
    parent: number | null;
    tags: string[];
    homes: { city: string; zip: number }[];
    scores: Record<string, number>;
    seen: Date;
    place: Point;
    site: URL;
    rest: unknown;
  }
> = true;

interface Tree {
  children: Tree[];
}
export const Tree: Struct<Tree> = struct({ children: [{ lazy: (): Struct<Tree> => Tree }] });

const bytes = Address.encode({ city: "Oslo" });
export const zips: number[] = struct([Address])
  .decode(bytes)
  .map(({ zip }) => zip);
export const types: string[] = Array.from(view(bytes).items(), (item) => item.type);

// @ts-expect-error a required field is missing
Address.encode({ zip: 1 });
// @ts-expect-error a field has the wrong type
Address.encode({ city: 1 });
// @ts-expect-error the schema lacks this field
Address.encode({ city: "Oslo", street: "" });
// @ts-expect-error an optional field may be absent
User.decode(bytes).email.length;
// @ts-expect-error there is no such type
struct({ a: "text" });
// @ts-expect-error the default has the wrong type
struct({ a: { type: "int", default: "0" } });
// @ts-expect-error the adapter must give the stored type
adapt(URL, "int", { encode: (url) => url.href, decode: () => new URL("") });
