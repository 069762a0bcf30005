// Lists in one cell are separated by semicolons. An item that holds one is put in double quotes, as in CSV.

export function splitList(text: string): string[] {
  const items = text.includes('"')
    ? Array.from(
        text.matchAll(/\s*"((?:[^"]|"")*)"\s*(?=;|$)|[^;]+/g),
        ([item, quoted]) => quoted?.replaceAll('""', '"') ?? item,
      )
    : text.split(";");
  return items.map((item) => item.trim()).filter(Boolean);
}

export const joinList = (items: readonly string[]): string =>
  items.map((item) => (/^"|;/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join("; ");
