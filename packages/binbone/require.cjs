// The original's module is the class `Block` itself, so `new (require("@binjson/binbone"))()` must work.
const { default: Block, ...named } = require("./dist/cjs/index.js");

module.exports = Object.defineProperties(Block, Object.getOwnPropertyDescriptors(named));
// Spelled out, so that tools which read this file without running it see the default export too.
Object.defineProperty(module.exports, "__esModule", { value: true });
module.exports.default = Block;
