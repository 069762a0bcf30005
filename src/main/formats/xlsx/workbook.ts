import { posix } from "node:path";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { LIMITS } from "../../../core/model/limits.ts";
import { foldName } from "../../../core/text/names.ts";
import { checkLimit, type Limit, limitError, occursMoreThan } from "../limits.ts";
import type { Sheet } from "./sheet.ts";
import { readStyles } from "./styles.ts";
import { type BookContext, readRows } from "./worksheet.ts";
import { unescapeText, walkXml } from "./xml.ts";
import { damaged, openZip } from "./zip.ts";

export interface Workbook {
  sheetNames: readonly string[];
  /** Reads the first sheet that goes by one of the names. Its rows count against `limit`. */
  sheet(names: readonly string[], limit?: Limit): Sheet | undefined;
}

export const MAX_SHEET_NAME = 31;

/** Case, accents and spacing do not count, and nor does the end of a name that Excel has cut short. */
export function findSheetName(sheetNames: readonly string[], wanted: readonly string[]): string | undefined {
  const folded = wanted.map(foldName);
  const isCutFrom = (name: string, whole: string) =>
    name.length >= MAX_SHEET_NAME - 1 && foldName(name) !== "" && foldName(whole).startsWith(foldName(name));
  return (
    wanted.find((name) => sheetNames.includes(name)) ??
    folded.map((key) => sheetNames.find((name) => key !== "" && foldName(name) === key)).find(Boolean) ??
    sheetNames.find((name) => wanted.some((whole) => isCutFrom(name, whole) || isCutFrom(whole, name)))
  );
}

function readStrings(file: string, part: Buffer | undefined): string[] {
  if (part && occursMoreThan(part, Buffer.from("</si>"), LIMITS.cells)) throw limitError(file, "cells");
  const strings: string[] = [];
  let string = "";
  let length = 0;
  walkXml(file, part, {
    close(name, text, parent) {
      if (name === "t" && parent !== "rPh") {
        string += text;
        length += text.length;
        checkLimit(file, "fileBytes", length);
      } else if (name === "si") {
        checkLimit(file, "cells", strings.push(unescapeText(string)));
        string = "";
      }
    },
  });
  return strings;
}

/** The one reader of .xlsx files. `file` is the name that messages give. Sheets are unpacked only when asked for. */
export function openWorkbook(file: string, bytes: Uint8Array): Workbook {
  const unpack = openZip(file, bytes);
  const linksOf = (path: string) => {
    const folder = posix.dirname(path);
    const links: { id?: string; type: string; path: string }[] = [];
    walkXml(file, unpack(posix.join(folder, "_rels", `${posix.basename(path)}.rels`)), {
      open(_, { Id, Type, Target }) {
        if (Type && Target)
          links.push({ id: Id, type: posix.basename(Type), path: posix.resolve("/", folder, Target) });
      },
    });
    return links;
  };
  const mainPath = linksOf("").find((link) => link.type === "officeDocument")?.path ?? "xl/workbook.xml";
  const links = linksOf(mainPath);
  const linked = (type: string) => unpack(links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`);
  const paths = new Map<string, string>();
  let date1904 = false;
  walkXml(file, mainPath.endsWith(".xml") ? unpack(mainPath) : undefined, {
    open(name, attributes) {
      if (name === "workbookPr") date1904 ||= attributes.date1904 === "1" || attributes.date1904 === "true";
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find((each) => each.id === id);
      if (!link) throw damaged(file);
      if (link.type === "worksheet") paths.set(unescapeText(attributes.name ?? ""), link.path);
    },
  });
  if (paths.size === 0) throw new InputError(t("workbook.notWorkbook", { file }));
  const book: BookContext = {
    file,
    date1904,
    strings: readStrings(file, linked("sharedStrings")),
    styles: readStyles(file, linked("styles"), linked("theme")),
    cells: 0,
  };
  const sheetNames = [...paths.keys()];
  return {
    sheetNames,
    sheet(names, limit = "rows") {
      const name = findSheetName(sheetNames, names);
      if (name === undefined) return undefined;
      const part = unpack(paths.get(name) ?? "");
      if (!part) throw damaged(file);
      return { name, rows: readRows(book, part, limit) };
    },
  };
}
