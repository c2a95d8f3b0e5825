export * from "./browser.ts";
export { PackrStream, PackrStream as EncoderStream, UnpackrStream, UnpackrStream as DecoderStream } from "./streams.ts";
