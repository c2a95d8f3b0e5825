import LEON, {
  Channel,
  dictionary,
  type Infer,
  nullable,
  optional,
  StreamDecoder,
  toTemplate,
  types,
} from "@binjson/leon";
import MODERN, * as modern from "@binjson/leon/v1.3";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(_proof: Same<A, B>) => {};

const template = {
  name: types.STRING,
  rows: [{ on: types.BOOLEAN, at: types.DATE }],
  score: nullable(types.DOUBLE),
  tags: optional([types.STRING]),
  files: dictionary(types.BUFFER),
  inner: Channel({ pattern: types.REGEXP }),
  any: types.DYNAMIC,
};
interface Message {
  name: string;
  rows: { on: boolean; at: Date }[];
  score: number | null;
  tags?: string[];
  files: Record<string, Uint8Array>;
  inner: { pattern: RegExp };
  any: unknown;
}
same<Infer<typeof template>, Message>(true);

const channel: Channel<Message> = new Channel(template);
const message = channel.parse("");
new StreamDecoder({ channel, dialect: "1.2" });
// @ts-expect-error: a field of the wrong type
channel.encode({ ...message, name: 1 });
// @ts-expect-error: a field that the template lacks
channel.encode({ ...message, more: 1 });
// @ts-expect-error: a missing field
channel.stringify({ ...message, rows: [{ on: true }] });
// @ts-expect-error: it may be null
message.score.toFixed();
// @ts-expect-error: no such type
Channel({ a: "string" });
// @ts-expect-error: no such dialect here
Channel(types.INT, { dialect: "1.3" });

const inline = LEON.Channel({ a: [LEON.types.INT] });
same<Infer<typeof inline>, { a: number[] }>(true);
// @ts-expect-error: an item of the wrong type
inline.encode({ a: ["1"] });

const today = MODERN.Channel({ a: MODERN.UTF16STRING, b: [modern.INT32], c: modern.CHAR, d: MODERN.DATE });
same<Infer<typeof today>, { a: string; b: number[]; c: number; d: Date }>(true);
const apart = { a: modern.UTF8STRING, b: MODERN.SHORT };
same<Infer<typeof apart>, { a: string; b: number }>(true);

const derived = Channel(toTemplate(1));
same<Infer<typeof derived>, unknown>(true);
const stored = Channel(JSON.parse("0"));
same<Infer<typeof stored>, unknown>(true);
