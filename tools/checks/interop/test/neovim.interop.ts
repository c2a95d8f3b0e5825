import { spawn } from "node:child_process";
import { once } from "node:events";
import { decode, decodeStream, ExtData, encode } from "@binjson/msgpack";
import fc from "fast-check";
import { expect, inject, it, onTestFinished } from "vitest";
import { finiteNumber, text } from "../../contract/test/arbitraries.ts";
import { DOCUMENTS } from "../../peers/test/documents.ts";
import { expectSameValue, generate } from "./exchange.ts";

const [REQUEST, RESPONSE, NOTIFICATION] = [0, 1, 2];

/** Starts an editor for one test, which speaks MessagePack-RPC on its stdin and stdout. */
function embed(options) {
  const editor = spawn("nvim", ["--embed", "--headless", "--clean", "-n"], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, XDG_CACHE_HOME: inject("folder"), XDG_STATE_HOME: inject("folder") },
  });
  const closed = once(editor, "exit");
  onTestFinished(() => {
    editor.stdin.end();
    return closed;
  });
  const messages = decodeStream(editor.stdout, options);
  const send = (id, method, ...args) => editor.stdin.write(encode([REQUEST, id, method, args]));
  const receive = async () => (await messages.next()).value;
  async function call(method, ...args) {
    send(1, method, ...args);
    const [kind, id, error, result] = await receive();
    expect([kind, id, error]).toEqual([RESPONSE, 1, null]);
    return result;
  }
  return { send, receive, call };
}

it("evaluates an expression", async () => {
  const result = await embed().call("nvim_eval", "{'sum': 1 + 2, 'list': [0.5, 'hé', v:null], 'max': v:numbermax}");
  expect(result).toEqual({ sum: 3, list: [0.5, "hé", null], max: 2n ** 63n - 1n });
});

it("answers many requests that were sent at once", async () => {
  const { send, receive } = embed();
  const ids = Array.from({ length: 500 }, (_, id) => id);
  for (const id of ids) send(id, "nvim_call_function", "repeat", ["é", id]);
  for (const id of ids) expect(await receive()).toEqual([RESPONSE, id, null, "é".repeat(id)]);
});

it("sends a notification before the response, and an error in place of a result", async () => {
  const { send, receive, call } = embed();
  const [channel] = await call("nvim_get_api_info");
  send(2, "nvim_call_function", "rpcnotify", [channel, "saved", { lines: 3 }]);
  expect(await receive()).toEqual([NOTIFICATION, "saved", [{ lines: 3 }]]);
  expect(await receive()).toEqual([RESPONSE, 2, null, 1]);
  send(3, "nvim_get_var", "absent");
  expect(await receive()).toEqual([RESPONSE, 3, [expect.any(Number), "Key not found: absent"], null]);
});

it("names a buffer by an extension, and returns a real document from it over many chunks", async () => {
  const { call } = embed();
  const buffer = await call("nvim_create_buf", false, true);
  expect(buffer).toBeInstanceOf(ExtData);
  expect(decode(buffer.data)).toBe(2);
  const { messages } = DOCUMENTS.find(({ name }) => name === "Japanese text");
  const lines = JSON.stringify(messages, null, 1).split("\n");
  await call("nvim_buf_set_lines", buffer, 0, -1, true, lines);
  expect(await call("nvim_buf_line_count", buffer)).toBe(lines.length);
  expectSameValue(await call("nvim_buf_get_lines", buffer, 0, -1, true), lines);
});

it("keeps generated numbers and text in a variable", async () => {
  const { call } = embed();
  const values = generate(
    fc.oneof(
      finiteNumber,
      text.filter((string) => !string.includes("\0")),
    ),
  );
  await call("nvim_set_var", "values", values);
  expectSameValue(await call("nvim_get_var", "values"), values);
});

it("cuts the text of a variable at a NUL", async () => {
  const { call } = embed();
  await call("nvim_set_var", "text", "a\0b");
  expect(await call("nvim_get_var", "text")).toBe("a");
});

it("sends any bytes as a string, which takes the option invalidUtf8", async () => {
  const evaluate = (options) => embed(options).call("nvim_eval", '"a\\xff"');
  expect(await evaluate({ invalidUtf8: "bytes" })).toStrictEqual(Uint8Array.of(0x61, 0xff));
  await expect(evaluate()).rejects.toMatchObject({ name: "DecodeError", code: "invalid" });
});
