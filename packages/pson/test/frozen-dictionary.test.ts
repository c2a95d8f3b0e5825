import { decode, encode } from "@binjson/pson";
import { expect, it } from "vitest";

it("reads a frozen dictionary only for the first call", () => {
  let reads = 0;
  const get = (target, name) => {
    reads++;
    return target[name];
  };
  const dictionary = new Proxy(Object.freeze(["id", "name"]), { get });
  const bytes = encode({ name: "id" }, { dictionary });
  const readsOnce = reads;
  expect(decode(encode({ name: "id" }, { dictionary }), { dictionary })).toEqual({ name: "id" });
  expect([[...bytes], reads]).toEqual([[0xf6, 1, 0xfe, 1, 0xfe, 0], readsOnce]);
});

it("lets no call see what another added to a frozen dictionary", () => {
  const options = { dictionary: Object.freeze(["id"]), progressive: true };
  const [first, second] = [1, 2].map(() => encode({ id: 1, added: 2 }, options));
  expect(second).toEqual(first);
  expect(decode(first, options)).toEqual({ id: 1, added: 2 });
  expect(() => decode(Uint8Array.of(0xfe, 1), options)).toThrow("has 1 entries");
});

it("sees a change to a dictionary that is not frozen", () => {
  const dictionary = ["id"];
  encode("name", { dictionary });
  dictionary.push("name");
  expect([...encode("name", { dictionary })]).toEqual([0xfe, 1]);
});
