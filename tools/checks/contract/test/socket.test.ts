import { once } from "node:events";
import { connect, createServer } from "node:net";
import { decodeStream, encode, ProgressivePair } from "@binjson/pson";
import { expect, onTestFinished, test } from "vitest";
import { chunksOf, collect, range } from "./helpers.ts";

test("progressive PSON pairs stay in step at both ends of a TCP socket", async () => {
  const server = createServer({ allowHalfOpen: true }, async (socket) => {
    const pair = new ProgressivePair();
    // Iterating over a socket itself would destroy it at the end, with answers still unsent.
    for await (const request of decodeStream(socket.iterator({ destroyOnReturn: false }), { pair })) {
      socket.write(pair.encode({ answeredRequest: request }));
    }
    socket.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());

  const pair = new ProgressivePair();
  const socket = connect({ port: server.address().port, host: "127.0.0.1", noDelay: true });
  const requests = range(300, (id) => ({ requestNumber: id, [`sensor ${id % 7}`]: id / 8 }));
  for (const request of requests) {
    expect(() => pair.encode({ [`never sent ${request.requestNumber}`]: new Set() })).toThrow(/a Set/);
    for (const chunk of chunksOf(pair.encode(request), 3)) socket.write(chunk);
  }
  socket.end();

  const answers = requests.map((request) => ({ answeredRequest: request }));
  expect(await collect(decodeStream(socket, { pair }))).toEqual({ values: answers });
  expect(socket.bytesRead).toBeLessThan(encode(answers).length / 2);
});
