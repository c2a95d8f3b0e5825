// Prints what SignalR's MessagePack protocol writes and reads under each of its options.
const { createRequire } = require("node:module");
const { NullLogger } = require("@microsoft/signalr");
const { MessagePackHubProtocol } = require("@microsoft/signalr-protocol-msgpack");

const msgpack = createRequire(require.resolve("@microsoft/signalr-protocol-msgpack"))("@msgpack/msgpack");
const extensionCodec = new msgpack.ExtensionCodec();
extensionCodec.register({
  type: 1,
  encode: (value, context) => (value instanceof URL ? Uint8Array.of(context ?? 0, 2, 3) : null),
  decode: (data, _type, context) => `${data} in ${context}`,
});

const USUAL = [
  { b: 0.1, c: undefined, a: 1 },
  "a long text",
  Uint8Array.of(1, 2, 3),
  new Date(0),
  [[[[1, 2, 3, 4, 5, 6, 7]]]],
];
const CASES = {
  none: {},
  extensionCodec: { extensionCodec },
  context: { extensionCodec, context: 7 },
  maxDepth: { maxDepth: 3 },
  initialBufferSize: { initialBufferSize: 1 },
  sortKeys: { sortKeys: true },
  forceFloat32: { forceFloat32: true },
  ignoreUndefined: { ignoreUndefined: true },
  forceIntegerToFloat: { forceIntegerToFloat: true },
  maxStrLength: { maxStrLength: 5 },
  maxBinLength: { maxBinLength: 2 },
  maxArrayLength: { maxArrayLength: 6 },
  maxMapLength: { maxMapLength: 2 },
  maxExtLength: { maxExtLength: 3 },
};

function outcomeOf(options) {
  const protocol = new MessagePackHubProtocol(options);
  const args = options.extensionCodec ? [new URL("https://example.com/")] : USUAL;
  const outcome = {};
  try {
    const bytes = protocol.writeMessage({ type: 1, target: "send", arguments: args });
    outcome.bytes = Buffer.from(bytes).toString("hex");
    outcome.read = protocol.parseMessages(bytes, NullLogger.instance);
  } catch {
    outcome.failed = true;
  }
  return outcome;
}

const outcomes = Object.fromEntries(Object.entries(CASES).map(([name, options]) => [name, outcomeOf(options)]));
console.log(JSON.stringify({ isOurs: "struct" in msgpack, outcomes }));
