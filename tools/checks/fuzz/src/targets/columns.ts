import { codec, encodeMany } from "@binjson/columns";
import fc from "fast-check";
import { lenient, modes, type Target } from "./target.ts";

const row = fc.record(
  {
    id: fc.nat(),
    price: fc.oneof(
      fc.integer().map((cents) => cents / 100),
      fc.double(),
    ),
    path: fc.string({ maxLength: 3 }).map((end) => `/a/long/prefix/${end}`),
    at: fc.tuple(fc.integer(), fc.nat(9)),
    tags: fc.array(fc.constantFrom("a", "é", "\0", null), { maxLength: 3 }),
    other: fc.oneof(fc.date({ noInvalidDate: true }), fc.bigInt(), fc.uint8Array({ maxLength: 3 })),
  },
  { requiredKeys: ["id", "path"] },
);
const values = fc.array(row, { minLength: 12, maxLength: 30 });
const tight = (): object => ({ maxStrLength: 40, maxArrayLength: 30, maxMapLength: 6, maxEmptyItems: 9 });

/** Small values are written as items, so these bring the columns. */
export const columnsTargets: Target[] = [
  ...modes("columns", { codec, values }, { tables: () => ({}), "tables-lenient": lenient, "tables-limited": tight }),
  {
    name: "columns/runs",
    codec: { ...codec, createEncoder: () => ({ encode: (rows) => encodeMany(rows as unknown[]) }) },
    values,
  },
];
