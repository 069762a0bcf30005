import { t } from "../../../core/i18n/index.ts";

export interface Decoded {
  text: string;
  /** Tells the user which code page was taken, if the file did not say. */
  notes: string[];
}

function markedEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of every digit, space and separator.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const most = Math.max(...zeros);
  if (most <= Math.max(1, sample.length / 50) || Math.min(...zeros) * 4 > most) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function strictly(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // Bytes that spell out the declaration one to a letter cannot be UTF-16, whatever it claims.
  return label && !/^utf/i.test(label) ? label : undefined;
}

/** The one decoder of text files: byte-order marks, UTF-16, UTF-8, an XML declaration, and last a likely code page. */
export async function decodeText(bytes: Uint8Array): Promise<Decoded> {
  const marked = markedEncoding(bytes);
  const declared = declaredEncoding(bytes);
  const text = strictly(marked ?? "utf-8", bytes) ?? (declared ? strictly(declared, bytes) : null);
  if (text !== null) return { text, notes: [] };
  const encoding = marked ?? (await import("./code-page.ts")).likelyEncoding(bytes);
  const note = encoding.startsWith("utf") ? t("workbook.damagedText") : t("workbook.guessedEncoding", { encoding });
  return { text: new TextDecoder(encoding).decode(bytes), notes: [note] };
}
