// Engines are told apart by the field in which an error names its line. A wrong guess costs only speed.

/** Firefox's engine. */
export const IS_SPIDERMONKEY = /* @__PURE__ */ (() => "lineNumber" in new Error())();

/** It, and that of Bun and Safari, read an object faster with `for…in` than through lists of its keys and values. */
export const PREFERS_FOR_IN = /* @__PURE__ */ (() => IS_SPIDERMONKEY || "line" in new Error())();
