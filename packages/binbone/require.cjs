// The original's module is the class `Block` itself, so `new (require("@binjson/binbone"))()` must work.
const exported = require("./dist/cjs/index.js");

module.exports = Object.defineProperties(exported.Block, Object.getOwnPropertyDescriptors(exported));
