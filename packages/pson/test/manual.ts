export const MESSAGE = {
  hello: "world!",
  time: 1234567890,
  float: 0.01234,
  boolean: true,
  otherbool: false,
  null: null,
  obj: { what: "that" },
  arr: [1, 2, 3],
};

export const MESSAGE_KEYS = ["hello", "time", "float", "boolean", "otherbool", "null", "obj", "what", "arr"];

/** The message once all its keys are in the dictionary. */
export const INDEXED =
  "f608fe00fc06776f726c6421fe01f8a48bb09909fe02fbf60b76c3b645893ffe03f1fe04f2fe05f0fe06f601fe07fc0474686174fe08f703020406";
