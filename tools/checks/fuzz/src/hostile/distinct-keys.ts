// Sends a million keys, each in a shape of its own, through each kind of cache and table, and prints how many came back
// as JSON. Start it with a small heap, which one without a bound would fill. The benchmark floods the other formats too.
import { codec as columns } from "@binjson/columns";
import type { Codec } from "@binjson/core";
import { codec as leon } from "@binjson/leon";
import { codec as msgpack } from "@binjson/msgpack";
import { ProgressivePair } from "@binjson/pson";

const KEYS = 1_000_000;
const KEYS_IN_A_MESSAGE = 500;

type Link = [name: string, connect: () => (message: unknown) => unknown];

function through(name: string, codec: Codec<object, object>, options = (): object => ({})): Link {
  return [
    name,
    () => {
      const [encoder, decoder] = [codec.createEncoder(options()), codec.createDecoder(options())];
      return (message) => decoder.decode(encoder.encode(message));
    },
  ];
}

function throughPairs(): (message: unknown) => unknown {
  const [sender, receiver] = [new ProgressivePair(), new ProgressivePair()];
  return (message) => receiver.decode(sender.encode(message));
}

const structures: string[][] = [];
const links: Link[] = [
  through("msgpack", msgpack),
  through("leon", leon),
  through("columns", columns),
  through("msgpack/records-sequential", msgpack, () => ({ sequential: true })),
  through("msgpack/records-shared", msgpack, () => ({ structures })),
  ["pson/progressive", throughPairs],
];

const sends = links.map(([name, connect]) => ({ name, send: connect(), intact: 0 }));
for (let first = 0; first < KEYS; first += KEYS_IN_A_MESSAGE) {
  const keys = Array.from({ length: KEYS_IN_A_MESSAGE }, (_, index) => `a-key-of-some-length-${first + index}`);
  // Without a prototype, the engine makes no hidden class for each, which halves the time.
  const message = keys.map((key, index): Record<string, number> => {
    const object = Object.create(null);
    object[key] = index;
    return object;
  });
  for (const link of sends) {
    const received = link.send(message) as typeof message;
    link.intact += keys.filter((key, index) => received[index][key] === index).length;
  }
}
console.log(JSON.stringify(Object.fromEntries(sends.map(({ name, intact }) => [name, intact]))));
