import { basename, join } from "node:path";
import { formatNames } from "@binjson/compare";
import { listCommand } from "./command.ts";
import { listEntries } from "./declarations.ts";
import { readPackage, readPackages } from "./entries.ts";

/** From the repository's root. */
export const LISTING_FOLDER = "tools/checks/compatibility/api";

const section = (title: string, lines: string[] = []): string => [`# ${title}`, ...lines, ""].join("\n");

/** The text of each file of the listing, by its name. */
export function listApi(root: string): Map<string, string> {
  const packages = readPackages(root);
  const lines = listEntries(packages);
  const libraries = packages.map(({ folder, entries }): [string, string] => [
    `${basename(folder)}.txt`,
    entries.map((entry) => section(entry, lines.get(entry))).join("\n"),
  ]);
  const commands = packages.flatMap(({ folder, commands }) =>
    Object.entries(commands).map(([name, file]) => section(`The command ${name}`, listCommand(join(folder, file)))),
  );
  const whole = [
    ...commands,
    section("Format names", formatNames.toSorted()),
    section("Entries of the root package, which gathers the others", readPackage(root).entries),
  ];
  return new Map([...libraries, ["binjson.txt", whole.join("\n")]]);
}
