import {
  type Comparison,
  type Compressor,
  InputError,
  type InputWarning,
  joined,
  messagesIn,
  runTrials,
  type Verdict,
  verdictOn,
} from "./compare.ts";

export interface Analysis extends Comparison {
  verdict: Verdict;
  warnings: string[];
}

export async function analyse(text: string): Promise<{ messages: unknown[]; analysis: Analysis }> {
  const warnings: string[] = [];
  const messages = [...messagesIn(text, { onWarning: (warning) => warnings.push(placed(warning)) })];
  const trials = await runTrials(messages, { breakdown: true, createCompressor });
  const verdict = verdictOn(trials, { compression: "gzip", inputArguments: ["data.json"], howToTurnOff: "do so" });
  return { messages, analysis: { ...trials.comparison, verdict, warnings } };
}

export function explain(error: unknown): string {
  return error instanceof InputError ? placed(error) : String(error);
}

function placed({ message, line, column }: InputWarning): string {
  return line === undefined ? message : `Line ${line}, column ${column}: ${message}`;
}

/** Browsers have gzip, but not all have brotli, and none lets its quality be set. */
function createCompressor(): Compressor {
  const parts: Uint8Array[] = [];
  return {
    write: (message) => void parts.push(message),
    async end() {
      const packed = new Blob([joined(parts)]).stream().pipeThrough(new CompressionStream("gzip"));
      return { gzip: (await new Response(packed).arrayBuffer()).byteLength };
    },
  };
}
