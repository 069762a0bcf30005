// Both ITC formats are lines of words.
import { type MessageKey, type MessageValues, t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import type { NameIndex } from "../../../core/text/names.ts";
import { quoted } from "../fet/xml.ts";
import { checkLimit } from "../limits.ts";
import { decodeText } from "../text/decode.ts";

export class Line {
  readonly words: string[];
  private readonly file: string;
  private readonly number: number;

  constructor(file: string, number: number, text: string) {
    this.file = file;
    this.number = number;
    this.words = text.split(/\s+/, LIMITS.tasks + 3);
  }

  fail(key: MessageKey, values?: MessageValues): never {
    throw new InputError(t("fet.atLine", { file: this.file, line: this.number, cause: t(key, values) }));
  }

  expectWords(count: number): void {
    if (this.words.length !== count) this.fail("fet.wordCount", { count, found: this.words.length });
  }

  integer(index: number, least = 0, most = 999_999_999): number {
    const word = this.words[index] ?? "";
    const value = /^\d{1,9}$/.test(word) ? Number(word) : -1;
    return value >= least && value <= most ? value : this.fail("fet.notInRange", { value: quoted(word), least, most });
  }

  find(index: number, names: NameIndex, table: "courses" | "rooms"): number {
    return names.find(this.words[index]) ?? this.fail(`fet.unknown_${table}`, { name: quoted(this.words[index]) });
  }

  /** Reads a day and the period after it. */
  slot(index: number, days: number, periods: number): number {
    return this.integer(index, 0, days - 1) * periods + this.integer(index + 1, 0, periods - 1);
  }
}

/** The lines that are not blank, and the decoder's notes. */
export async function readLines(file: string, bytes: Uint8Array): Promise<{ lines: Iterable<Line>; notes: string[] }> {
  checkLimit(file, "fileBytes", bytes.length);
  const { text, notes } = await decodeText(bytes);
  return { lines: linesOf(file, text), notes };
}

function* linesOf(file: string, text: string): Generator<Line> {
  let number = 1;
  let at = 0;
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
    for (; at < index; at++) if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) number++;
    at += line.length;
    yield new Line(file, number, line.trimEnd());
  }
}
