// Writes or checks an lmdb database in each of its modes. Arguments: write | check, the folder.
const assert = require("node:assert/strict");
const { join } = require("node:path");
const { open } = require("lmdb");

const [action, folder] = process.argv.slice(2);
const sharedStructuresKey = Symbol.for("structures");
const MODES = {
  plain: {},
  shared: { sharedStructuresKey },
  compressed: { compression: true },
  both: { sharedStructuresKey, compression: true, useVersions: true },
};

/** Of forty shapes, and from a few bytes to more than lmdb's reused buffer holds. */
const valueAt = (id) => ({
  text: "long é ".repeat([0, 300, 20_000][id % 3]),
  nested: { [`field ${id % 40}`]: id, at: new Date(id * 1001), list: [1.5, null, 100] },
  bytes: Buffer.of(id, 1),
});
const IDS = Array.from({ length: 120 }, (_, id) => id);

async function write(db) {
  await Promise.all(IDS.slice(0, 40).map((id) => db.put(id, valueAt(id))));
  await db.transaction(() => {
    for (const id of IDS.slice(40, 80)) {
      db.put(id, valueAt(id));
      assert.deepEqual(db.get(id), valueAt(id));
    }
  });
  db.transactionSync(() => {
    for (const id of IDS.slice(80)) db.put(id, valueAt(id));
  });
}

/** msgpackr gives a plain `Uint8Array` for the value in which it has loaded the structures. */
const withBuffer = (value) => ({ ...value, bytes: Buffer.from(value.bytes) });

/** The first read is of a long value, in the middle of which the shared structures are loaded. */
function check(db) {
  const transaction = db.useReadTransaction();
  const order = [1, ...IDS];
  assert.deepEqual(
    order.map((id) => withBuffer(db.get(id))),
    order.map(valueAt),
  );
  assert.deepEqual(
    IDS.map((id) => db.get(id, { transaction })),
    IDS.map(valueAt),
  );
  assert.deepEqual(
    [...db.getRange({ start: 0 })].map(({ value }) => value),
    IDS.map(valueAt),
  );
  transaction.done();
}

(async () => {
  for (const [name, options] of Object.entries(MODES)) {
    const db = open(join(folder, name), options);
    if (action === "write") await write(db);
    check(db);
    await db.close();
    console.log(name, db.encoder.constructor === require("@binjson/msgpack/msgpackr").Packr ? "ours" : "theirs");
  }
})();
