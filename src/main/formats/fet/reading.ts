import type { Block, Id } from "../../../core/model/project.ts";
import { NameIndex } from "../../../core/text/names.ts";
import { checkLimit } from "../limits.ts";
import { decodeText } from "../text/decode.ts";
import type { NameTable } from "./names.ts";
import { quoted, type XmlElement, XmlReader } from "./xml.ts";

export type Omission =
  "longNames" | "qualifications" | "halfDays" | "categories" | "buildings" | "options" | "activities" | "basic";

/** One FET file being read: its XML, and the names and activities met so far. */
export class Reading extends XmlReader {
  readonly names: Record<NameTable, NameIndex> = {
    days: new NameIndex(),
    hours: new NameIndex(),
    tasks: new NameIndex(),
    groups: new NameIndex(),
    teachers: new NameIndex(),
    tags: new NameIndex(),
    rooms: new NameIndex(),
  };
  readonly blocks = new Map<Id, Block>();
  /** What the file holds and the project does not. */
  readonly omitted = new Set<Omission>();
  readonly notes: string[] = [];

  static async of(name: string, bytes: Uint8Array): Promise<Reading> {
    checkLimit(name, "fileBytes", bytes.length);
    const { text, notes } = await decodeText(bytes);
    const file = new Reading(name, text);
    file.notes.push(...notes);
    return file;
  }

  find(table: NameTable, { text, at }: XmlElement): number {
    return this.names[table].find(text) ?? this.fail(at, `fet.unknown_${table}`, { name: quoted(text) });
  }

  slot(day: XmlElement, hour: XmlElement): number {
    return this.find("days", day) * this.names.hours.exact.size + this.find("hours", hour);
  }
}
