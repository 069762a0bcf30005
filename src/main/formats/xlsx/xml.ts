import { SaxesParser } from "saxes";
import { damaged } from "./zip.ts";

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix. `close` is given the text since the last tag. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  close?(name: string, text: string, parent: string | undefined): void;
}

const CHUNK = 2 ** 18;
// No workbook comes near these, so they stop only files that would exhaust the memory.
const MAX_DEPTH = 64;
const MAX_TEXT = 2 ** 22;

export function walkXml(file: string, part: Uint8Array | undefined, visitor: XmlVisitor): void {
  if (!part) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const path: string[] = [];
  let text = "";
  let sinceTag = 0;
  const refuse = () => {
    throw damaged(file);
  };
  const addText = (more: string) => {
    text += more;
  };
  parser.on("error", refuse);
  parser.on("doctype", refuse);
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open?.(name, tag.attributes, path[path.length - 1]);
    if (path.push(name) > MAX_DEPTH) refuse();
    text = "";
    sinceTag = 0;
  });
  parser.on("closetag", () => {
    const name = path.pop() ?? "";
    visitor.close?.(name, text, path[path.length - 1]);
    text = "";
  });
  const decoder = new TextDecoder(part[0] === 0xff ? "utf-16le" : part[0] === 0xfe ? "utf-16be" : "utf-8");
  for (let at = 0; at < part.length; at += CHUNK) {
    parser.write(decoder.decode(part.subarray(at, at + CHUNK), { stream: true }));
    sinceTag += CHUNK;
    if (sinceTag > MAX_TEXT) refuse();
  }
  parser.close();
}

/** Spreadsheets write the characters that XML forbids as `_x000D_`. */
export const unescapeText = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([0-9a-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;
