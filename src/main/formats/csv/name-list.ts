// A list of names, one to a line.
import { foldName, tidy } from "../../../core/text/names.ts";
import { checkLimit } from "../limits.ts";
import { Faults } from "../xlsx/faults.ts";
import { readText } from "./read-csv.ts";

/** A spreadsheet that saves one column may add quotes, a header and separators for the empty columns. */
export async function readNames(file: string, bytes: Uint8Array): Promise<{ names: string[]; notes: string[] }> {
  const faults = new Faults(file);
  const names = (await readText(faults, bytes))
    .split("\n")
    .map((line) => tidy(line).replace(/(?<![,; ])[,; ]+$|^[,; ]+$/, ""))
    .map((line) => /^"((?:[^"]|"")*)"$/.exec(line)?.[1].replaceAll('""', '"').trim() ?? line)
    .filter(Boolean);
  if (["name", "names"].includes(foldName(names[0] ?? ""))) names.shift();
  checkLimit(file, "rows", names.length);
  return { names, notes: faults.notes };
}

export function writeNames(names: readonly string[]): Uint8Array {
  const lines = names.map(tidy).map((name) => (/^".*"$|[,;]$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name));
  const header = ["name", "names"].includes(foldName(lines[0] ?? "")) ? ["Name"] : [];
  return Buffer.from(`\ufeff${[...header, ...lines].map((line) => `${line}\r\n`).join("")}`);
}
