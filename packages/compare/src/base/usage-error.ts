/** The command line asks for something that cannot be done. */
export class UsageError extends Error {}
