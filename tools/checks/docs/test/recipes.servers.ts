// Each recipe runs from the page's own text, against the real server, and beside a program that knows only JSON.
import { spawnSync } from "node:child_process";
import { on, once } from "node:events";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import KeyvRedis from "@keyv/redis";
import { createClient, RESP_TYPES } from "@redis/client";
import compression from "compression";
import express from "express";
import Keyv from "keyv";
import { Server } from "socket.io";
import { io } from "socket.io-client";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { startRedis } from "../../contract/kit/redis.ts";
import { ROOT } from "./pages.ts";
import { LARGE, orderOf, VERDICTS, verdictModule } from "./recipe-codecs.ts";
import { recipeProject } from "./recipe-project.ts";

const MEDIA_TYPE = "application/vnd.shop.v1";
const BAD_BYTES = new Uint8Array(0);
const [FIRST, SECOND] = [orderOf(9001), orderOf(9002)];

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Unlike `fetch`, it shows the body as it travelled. */
async function post(url, headers, body) {
  const [response] = await once(request(url, { method: "POST", headers }).end(body), "response");
  return { status: response.statusCode, headers: response.headers, body: Buffer.concat(await response.toArray()) };
}

test("compression() by itself sends a binary media type as it is", async () => {
  const app = express().use(compression(), (_, res) => res.type(MEDIA_TYPE).send(Buffer.alloc(5000)));
  const { body } = await post(await listen(createServer(app)), { "accept-encoding": "gzip" });
  expect(body.length).toBe(5000);
});

describe.each(VERDICTS)("with the module for $format", (verdict) => {
  const { folder, sources, load } = recipeProject((folder) => verdictModule(folder, verdict));

  test("the recipes compile under strict", () => {
    const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node";
    const args = [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags.split(" "), ...sources];
    expect(spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" })).toMatchObject({
      stdout: "",
      status: 0,
    });
  });

  describe("Express and fetch", () => {
    const echo = async () => `${await listen(createServer((await load("express-server")).app))}/echo`;

    test("a new client sends and gets the binary type, which travels compressed", async () => {
      const [url, { call }, { decode, encode }] = [await echo(), await load("fetch-client"), await load("codec")];
      expect([await call(url, FIRST), await call(url, LARGE)]).toEqual([FIRST, LARGE]);
      const asked = { "content-type": MEDIA_TYPE, accept: MEDIA_TYPE, "accept-encoding": "gzip" };
      const { headers, body } = await post(url, asked, encode(LARGE));
      expect(headers).toMatchObject({
        "content-type": MEDIA_TYPE,
        "content-encoding": "gzip",
        vary: "Accept, Accept-Encoding",
      });
      expect(decode(gunzipSync(body))).toEqual(LARGE);
    });

    test("an old client still gets compressed JSON, and a new one reads an old server", async () => {
      const asked = { "content-type": "application/json", accept: "*/*", "accept-encoding": "gzip" };
      const { body } = await post(await echo(), asked, JSON.stringify(LARGE));
      expect(JSON.parse(gunzipSync(body))).toEqual(LARGE);
      const old = await listen(createServer(express().use((_, res) => res.json(FIRST))));
      expect(await (await load("fetch-client")).call(old)).toEqual(FIRST);
    });

    test("bad bytes get status 400", async () => {
      expect((await post(await echo(), { "content-type": MEDIA_TYPE }, BAD_BYTES)).status).toBe(400);
    });
  });

  describe("ws", () => {
    async function newServer() {
      const server = createServer();
      (await load("ws-server")).serve(server);
      return listen(server);
    }

    async function connect(url, protocols) {
      const socket = new WebSocket(url, protocols);
      onTestFinished(() => socket.terminate());
      await once(socket, "open");
      return socket;
    }

    /** Gives a function that sends a value, and gives the answer and whether that came as bytes. */
    async function newClient(url) {
      const { BINARY, channel } = await load("channel");
      const socket = await connect(url, ["json", BINARY]);
      let value: unknown;
      const send = channel(socket, (received) => (value = received));
      return async (sent) => {
        send(sent);
        const [, isBinary] = await once(socket, "message");
        return { value, isBinary };
      };
    }

    test("connections that take turns do not share a codec's state", async () => {
      const url = await newServer();
      const [one, other] = [await newClient(url), await newClient(url)];
      for (const value of [FIRST, SECOND, LARGE]) {
        expect([await one(value), await other(value)]).toEqual(Array(2).fill({ value, isBinary: true }));
      }
    });

    test("an old client of a new server, and a new client of an old one, speak JSON", async () => {
      const oldClient = await connect(await newServer());
      oldClient.send(JSON.stringify(FIRST));
      expect(JSON.parse((await once(oldClient, "message"))[0])).toEqual(FIRST);
      const server = createServer();
      new WebSocketServer({ server }).on("connection", (socket) =>
        socket.on("message", (text) => socket.send(JSON.stringify(JSON.parse(text)))),
      );
      expect(await (await newClient(await listen(server)))(FIRST)).toEqual({ value: FIRST, isBinary: false });
    });

    test("bad bytes close only their own connection", async () => {
      const url = await newServer();
      const [sound, bad] = [await newClient(url), await connect(url, [(await load("channel")).BINARY])];
      bad.send(BAD_BYTES);
      expect([bad.extensions, (await once(bad, "close"))[0]]).toEqual(["permessage-deflate", 4000]);
      expect((await sound(FIRST)).value).toEqual(FIRST);
    });
  });

  describe("socket.io", () => {
    async function clients() {
      const { BINARY, serve } = await load("socket-io");
      const server = createServer();
      serve(new Server(server));
      const url = await listen(server);
      const sockets = [{}, { format: BINARY }].map((auth) =>
        io(url, { auth, forceNew: true, transports: ["websocket"] }),
      );
      onTestFinished(() => sockets.map((socket) => socket.close()));
      await Promise.all(sockets.map((socket) => once(socket, "connect")));
      return sockets;
    }

    test("old and new clients get each other's events, each in its own format", async () => {
      const [[old, modern], { read }, { encode }] = [await clients(), await load("socket-io"), await load("codec")];
      for (const [sender, data, order] of [
        [old, FIRST, FIRST],
        [modern, encode(SECOND), SECOND],
      ]) {
        sender.emit("order", data);
        const [[json], [bytes]] = await Promise.all([once(old, "order"), once(modern, "order")]);
        expect([json, bytes, read(bytes)]).toEqual([order, Buffer.from(encode(order)), order]);
      }
    });

    test("the text frame before the bytes takes 38 bytes and the event's name", async () => {
      const [old, modern] = await clients();
      const frames = on(modern.io.engine.transport.ws, "message");
      old.emit("order", FIRST);
      expect((await frames.next()).value[0].length).toBe(38 + "order".length);
    });

    test("bad bytes disconnect their sender", async () => {
      const [, modern] = await clients();
      modern.emit("order", BAD_BYTES);
      expect((await once(modern, "disconnect"))[0]).toBe("io server disconnect");
    });
  });

  describe("Keyv", () => {
    async function caches() {
      const [{ url }, { openCache }] = [await startRedis(), await load("cache")];
      const all = {
        old: new Keyv(new KeyvRedis(url)),
        reader: openCache(url, { writesBinary: false }),
        writer: openCache(url, { writesBinary: true }),
      };
      const client = await createClient({ url }).connect();
      onTestFinished(() => Promise.all([client.close(), ...Object.values(all).map((cache) => cache.disconnect())]));
      return { ...all, redis: client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }) };
    }

    test("an entry takes the codec's bytes and one more", async () => {
      const [{ writer, redis }, { encode }] = [await caches(), await load("codec")];
      await writer.set("a", FIRST);
      const [key] = await redis.keys("*");
      expect(await redis.get(key)).toEqual(Buffer.from([0xff, ...encode(FIRST)]));
      expect([await writer.get("a"), await writer.get("absent")]).toEqual([FIRST, undefined]);
    });

    test("each step of the move reads what the one before it wrote, and the other way round", async () => {
      const { old, reader, writer } = await caches();
      await old.set("old", FIRST);
      await reader.set("reader", SECOND);
      await writer.setMany([{ key: "writer", value: LARGE }]);
      expect(await old.get("reader")).toEqual(SECOND);
      for (const cache of [reader, writer]) {
        expect(await cache.get(["old", "reader", "writer", "absent"])).toEqual([FIRST, SECOND, LARGE, undefined]);
        const entries = {};
        for await (const [key, value] of cache.iterator()) entries[key] = value;
        expect(entries).toEqual({ old: FIRST, reader: SECOND, writer: LARGE });
      }
    });

    test("an entry ends with its time to live", async () => {
      const { writer } = await caches();
      await Promise.all([writer.set("short", FIRST, 1), writer.set("long", SECOND, 600_000)]);
      await setTimeout(20);
      expect(await writer.get(["short", "long"])).toEqual([undefined, SECOND]);
    });
  });
});
