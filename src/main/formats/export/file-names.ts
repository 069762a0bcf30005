const RESERVED = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³])\s*(\.|$)/i;
const MOST_BYTES = 120;

/** A name that every system accepts as one file inside a folder. It has no extension yet. */
export function safeFileName(name: string): string {
  const letters = [
    ...name
      .toWellFormed()
      .normalize("NFC")
      .replace(/[<>:"/\\|?*\p{Cc}\p{Bidi_Control}]/gu, "_"),
  ];
  letters.length = Math.min(letters.length, MOST_BYTES);
  while (Buffer.byteLength(letters.join("")) > MOST_BYTES) letters.pop();
  const trimmed = letters.join("").replace(/^[\s.]+|[\s.]+$/g, "") || "_";
  return RESERVED.test(trimmed) ? `_${trimmed}` : trimmed;
}

/** Safe names that differ from each other even where letter case does not count, as on Windows and macOS. */
export function uniqueFileNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const stem = safeFileName(name);
    let unique = stem;
    const folded = () => unique.toUpperCase().toLowerCase();
    for (let copy = 2; taken.has(folded()); copy++) unique = `${stem} (${copy})`;
    taken.add(folded());
    return unique;
  });
}
