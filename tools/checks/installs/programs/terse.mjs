// Prints the id of a model that it trains, and the bytes of messages that it writes with it. The test adds events.mjs.
import { decode, encode, train } from "@binjson/terse";

const { events, oddEvents } = await import(new URL("events.mjs", import.meta.url).href);
const samples = events(600);
const model = train(samples.slice(0, 500));
const messages = [...samples.slice(500), ...oddEvents(samples[0])].map((value) => encode(value, { model }));
const again = messages.map((bytes) => encode(decode(bytes, { model }), { model }));
const pairs = [...messages, ...again].flatMap((bytes) => [...bytes].map((byte) => byte.toString(16).padStart(2, "0")));
console.log(`${model.id} ${pairs.join("")}`);
