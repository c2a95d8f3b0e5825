import { execFileSync } from "node:child_process";

/** The rows under a heading of the help, each as its term and its description. */
function rowsOf(help: string, heading: string): string[][] {
  const section = help.split("\n\n").find((part) => part.startsWith(`${heading}:\n`)) ?? "";
  const rows = section.replace(/\n {3,}/g, "  ").split("\n");
  return rows.slice(1).flatMap((row) => {
    const [term, ...description] = row.trim().split(/ {2,}/);
    return term ? [[term, description.join(" ")]] : [];
  });
}

/** Subcommands, arguments and flags with their choices and defaults, as `--help` gives them. Wording is left out. */
export function listCommand(file: string, path: string[] = []): string[] {
  const help = execFileSync(process.execPath, [file, ...path, "--help"], { encoding: "utf8" });
  const flags = rowsOf(help, "Options").map(([term, description]) =>
    [`  ${term}`, ...(description.match(/\((?:choices|default): .*\)$/) ?? [])].join(" "),
  );
  const subcommands = rowsOf(help, "Commands")
    .map(([term]) => term.split(/[ |]/)[0])
    .filter((name) => name !== "help");
  return [
    ...(help.match(/(?<=^Usage: ).*/m) ?? []),
    ...flags.sort(),
    ...subcommands.sort().flatMap((name) => listCommand(file, [...path, name])),
  ];
}
