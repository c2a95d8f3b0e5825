/** Where the original's types say `any`, so do an adapter's, so that its users' code still compiles. */
// biome-ignore lint/suspicious/noExplicitAny: the original's type
export type Any = any;
