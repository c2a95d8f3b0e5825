import * as binencode from "@binjson/binencode";
import type { Codec } from "@binjson/core";
import { formatPackages } from "@binjson/corpus";
import * as pson from "@binjson/pson";
import { expectAgreement, outcomeOf } from "./outcome.ts";
import { binboneTargets } from "./targets/binbone.ts";
import { columnsTargets } from "./targets/columns.ts";
import { leonTargets } from "./targets/leon.ts";
import { msgpackTargets } from "./targets/msgpack.ts";
import { adapterTargets } from "./targets/msgpack-adapters.ts";
import { itemTargets } from "./targets/msgpack-items.ts";
import { structTargets } from "./targets/msgpack-struct.ts";
import { lenient, limited, modes, type Target } from "./targets/target.ts";
import { terseTargets } from "./targets/terse.ts";
import { ubjsonTargets } from "./targets/ubjson.ts";

const modules: { codec: Codec<object, object>; decodeArrayStream?: Target["decodeArrayStream"] }[] = await Promise.all(
  formatPackages().map((name) => import(name)),
);

const common = modules.flatMap(({ codec, decodeArrayStream }): Target[] => {
  const base = { codec, decodeArrayStream };
  return [{ name: codec.name, ...base }, ...modes(codec.name, base, { lenient, limited })];
});

const psonTargets = modes(
  "pson",
  { codec: pson.codec, decodeArrayStream: pson.decodeArrayStream },
  {
    static: () => ({ dictionary: ["id", "name", "a", "", "0", "__proto__"] }),
    progressive: () => ({ progressive: true, dictionary: ["id", "a"] }),
    "progressive-full": () => ({ progressive: true, maxDictionarySize: 3 }),
  },
);

const serial: Target = {
  name: "binencode/serial",
  codec: binencode.codec,
  options: () => ({ int64: "bigint" }),
  crossCheck(input, { single, whole }) {
    const read = (source: Uint8Array | binencode.BinaryBuffer) =>
      binencode.serial.toJS(binencode.serial.decode(source));
    expectAgreement(
      "serial.decode",
      single,
      outcomeOf(() => [read(input)]),
    );
    const atCursor = outcomeOf(function* () {
      for (const buffer = new binencode.BinaryBuffer(input); buffer.cursor < input.length; ) yield read(buffer);
    });
    expectAgreement("serial.decode at a cursor", whole, atCursor);
  },
};

export const targets: Target[] = [
  ...common,
  ...msgpackTargets,
  ...itemTargets,
  ...adapterTargets,
  ...structTargets,
  ...psonTargets,
  ...ubjsonTargets,
  ...leonTargets,
  ...binboneTargets,
  ...columnsTargets,
  ...terseTargets,
  serial,
];
