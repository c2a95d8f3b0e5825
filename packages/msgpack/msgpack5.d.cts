import type { default as factory, Options as Given, MessagePack as Instance } from "./dist/cjs/msgpack5/index.js";

declare const msgpack5: typeof factory;
declare namespace msgpack5 {
  type MessagePack = Instance;
  type Options = Given;
}
export = msgpack5;
