// The original's module is the factory itself, so `require("@binjson/msgpack/msgpack5")()` must work.
const { default: msgpack5 } = require("./dist/cjs/msgpack5/index.js");

module.exports = Object.assign(msgpack5, { default: msgpack5 });
