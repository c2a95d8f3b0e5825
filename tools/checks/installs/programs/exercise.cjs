// Sends text of each length and kind, and enough rows to be compiled, through a format. It needs nothing but ES2020.
module.exports = function exercise({ encode, decode, StreamDecoder, DecodeError }) {
  const rows = Array.from({ length: 600 }, (_, id) => ({ id, name: `a name that is long enough to be batched ${id}` }));
  const value = {
    short: "\ufeffhé 😀",
    long: "x".repeat(60_000),
    wide: "文字é".repeat(20_000),
    "key 😀": [0.1, 0.2],
    rows,
  };
  const bytes = encode(value);
  const read = [decode(bytes), decode(encode(value))];
  if (StreamDecoder) {
    const decoder = new StreamDecoder().feed(bytes.subarray(0, 999));
    read.push(...decoder, ...decoder.feed(bytes.subarray(999)));
    decoder.end();
  }
  if (read.some((copy) => JSON.stringify(copy) !== JSON.stringify(value))) return "a value changed";
  if (decode(encode("a\ud800")) !== "a\ufffd") return "a surrogate stayed";
  try {
    decode(bytes.subarray(0, 999));
  } catch (error) {
    return DecodeError && !(error instanceof DecodeError) ? String(error) : error.code;
  }
};
