// The plain XML that FET writes, read one element at a time. A general parser takes several times as long to start
// and to run. Entities cannot be declared, so nothing can expand.
import { type MessageKey, type MessageValues, t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";

export interface XmlElement {
  name: string;
  text: string;
  children: XmlElement[];
  /** Where the opening tag begins, and where the content does. -1 if the tag closes itself. */
  at: number;
  contentAt: number;
}

const MAX_DEPTH = 32;
const MAX_DESCENDANTS = 1_000_000;
const NO_CHILDREN: XmlElement[] = [];
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const PLAIN_TAG = /<[A-Za-z_][\w.-]*>/y;
const FULL_TAG = /<([A-Za-z_][\w.:-]*)(?:\s+[\w.:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,100}\s*(\/?)>/y;
const CLOSING_TAG = /<\/([^\s<>]*)\s*>/y;
const SLASH = 47;
const BANG = 33;
const QUESTION = 63;
const GREATER = 62;

/** Shortens the user's text for a one-line message. */
export const quoted = (text: string): string =>
  text
    .slice(0, 60)
    .replace(/\s/g, " ")
    .replace(/\p{Cc}/gu, "\ufffd");

export class XmlReader {
  readonly file: string;
  readonly source: string;
  /** Just past what has been read. */
  at = 0;
  private descendants = 0;

  constructor(file: string, source: string) {
    this.file = file;
    this.source = source;
  }

  fail(at: number, key: MessageKey, values?: MessageValues): never {
    let line = 1;
    for (let index = this.source.indexOf("\n"); index >= 0 && index < at; line++) {
      index = this.source.indexOf("\n", index + 1);
    }
    throw new InputError(t("fet.atLine", { file: this.file, line, cause: t(key, values) }));
  }

  /** Opens the document's element. Null if the file does not begin as XML does. */
  root(): XmlElement | null {
    return /^\s*</.test(this.source) ? this.open({ name: "", text: "", children: [], at: 0, contentAt: 0 }) : null;
  }

  /** Call it once the document's element has closed. Only comments may follow. */
  end(): void {
    const next = this.source.slice(this.at).search(/<[A-Za-z]/);
    if (next >= 0) this.fail(this.at + next, "fet.goesOn");
  }

  /** Opens the next child, to be passed to `fill` or `skip`. Null once the parent has closed. */
  open(parent: XmlElement, keepText = false): XmlElement | null {
    const { source } = this;
    while (parent.contentAt >= 0) {
      const at = source.indexOf("<", this.at);
      if (at < 0) this.fail(source.length, "fet.cutShort");
      const mark = source.charCodeAt(at + 1);
      if (mark !== SLASH && mark !== BANG && mark !== QUESTION) return this.openTag(at);
      if (keepText) parent.text += this.decode(this.at, at);
      if (mark === SLASH) {
        this.closeTag(parent.name, at);
        break;
      }
      if (source.startsWith("<![CDATA[", at)) parent.text += source.slice(at + 9, this.pass("]]>", at));
      else if (source.startsWith("<!--", at)) this.pass("-->", at);
      else if (mark === QUESTION) this.pass("?>", at);
      else if (!/^<!DOCTYPE[^[<]*$/i.test(source.slice(at, this.pass(">", at)))) this.fail(at, "fet.entities");
    }
    return null;
  }

  /** Reads everything inside an element that has just been opened. */
  fill(element: XmlElement, depth = 0): XmlElement {
    if (depth === 0) this.descendants = 0;
    if (depth > MAX_DEPTH) this.fail(element.at, "fet.tooDeep", { limit: MAX_DEPTH });
    if (++this.descendants > MAX_DESCENDANTS) this.fail(element.at, "fet.tooWide", { limit: MAX_DESCENDANTS });
    let child = this.open(element, true);
    if (child !== null) element.children = [];
    for (; child !== null; child = this.open(element)) element.children.push(this.fill(child, depth + 1));
    return element;
  }

  /** Jumps past an element that has just been opened and that holds none of its own name. */
  skip(element: XmlElement): void {
    if (element.contentAt >= 0) this.closeTag(element.name, this.pass(`</${element.name}`, this.at));
  }

  /** Reads the children of any opened element, one at a time, so that a long list is never held whole. */
  each(parent: XmlElement | undefined, visit: (child: XmlElement) => void): void {
    if (!parent) return;
    this.at = parent.contentAt;
    for (let child = this.open(parent); child !== null; child = this.open(parent)) visit(this.fill(child));
  }

  required(element: XmlElement, name: string): XmlElement {
    return childOf(element, name) ?? this.fail(element.at, "fet.missing", { name, parent: quoted(element.name) });
  }

  integer({ text, name, at }: XmlElement, least = 0): number {
    const value = /^\s*\d{1,9}\s*$/.test(text) ? Number(text) : -1;
    return value >= least ? value : this.fail(at, "fet.notWhole", { name, value: quoted(text), least });
  }

  flag(field: XmlElement | undefined, otherwise: boolean): boolean {
    if (!field) return otherwise;
    const word = field.text === "true" ? "true" : field.text.trim().toLowerCase();
    if (word === "true" || word === "yes" || word === "1") return true;
    if (word === "false" || word === "no" || word === "0") return false;
    return this.fail(field.at, "fet.notFlag", { name: field.name, value: quoted(field.text) });
  }

  private openTag(at: number): XmlElement {
    const { source } = this;
    PLAIN_TAG.lastIndex = at;
    if (PLAIN_TAG.test(source)) {
      this.at = PLAIN_TAG.lastIndex;
      return { name: source.slice(at + 1, this.at - 1), text: "", children: NO_CHILDREN, at, contentAt: this.at };
    }
    FULL_TAG.lastIndex = at;
    const match = FULL_TAG.exec(source) ?? this.fail(at, source.includes(">", at) ? "fet.badTag" : "fet.cutShort");
    this.at = FULL_TAG.lastIndex;
    return { name: match[1], text: "", children: NO_CHILDREN, at, contentAt: match[2] ? -1 : this.at };
  }

  private closeTag(name: string, at: number): void {
    const { source } = this;
    this.at = at + name.length + 3;
    if (name !== "" && source.charCodeAt(this.at - 1) === GREATER && source.startsWith(name, at + 2)) return;
    CLOSING_TAG.lastIndex = at;
    const match = CLOSING_TAG.exec(source) ?? this.fail(at, source.includes(">", at) ? "fet.badTag" : "fet.cutShort");
    if (name === "") this.fail(at, "fet.badTag");
    if (match[1] !== name) this.fail(at, "fet.wrongClose", { expected: quoted(name), found: quoted(match[1]) });
    this.at = CLOSING_TAG.lastIndex;
  }

  /** Moves past the next `end`, and returns where it begins. */
  private pass(end: string, from: number): number {
    const found = this.source.indexOf(end, from);
    if (found < 0) this.fail(this.source.length, "fet.cutShort");
    this.at = found + end.length;
    return found;
  }

  private decode(from: number, before: number): string {
    const raw = this.source.slice(from, before);
    if (!raw.includes("&")) return raw;
    return raw.replace(/&(#?\w{0,10})(;?)/g, (whole, name: string, semicolon: string, offset: number) => {
      const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : 0;
      const value = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
      return semicolon && value ? value : this.fail(from + offset, "fet.badEntity", { value: whole });
    });
  }
}

export function childOf({ children }: XmlElement, name: string): XmlElement | undefined {
  for (let index = 0; index < children.length; index++) if (children[index].name === name) return children[index];
  return undefined;
}

export const childrenOf = ({ children }: XmlElement, name: string): XmlElement[] =>
  children.filter((child) => child.name === name);

export const textOf = (element: XmlElement, name: string): string => childOf(element, name)?.text ?? "";

/** The child, unless it is absent or blank. */
export function filledChild(element: XmlElement, name: string): XmlElement | undefined {
  const child = childOf(element, name);
  return child?.text.trim() ? child : undefined;
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/** Without the control characters that XML has no way to hold. */
export const xmlSafe = (text: string): string => text.toWellFormed().replace(/[^\t\n\x20-\ufffd]/g, "");

export const leaf = (name: string, value: string | number | boolean): string =>
  `<${name}>${typeof value === "string" ? xmlSafe(value).replace(/[&<>"']/g, (c) => ESCAPES[c]) : value}</${name}>`;

/** The lines of an element, with its content indented. */
export const branch = (name: string, lines: readonly string[]): string[] => [
  `<${name}>`,
  ...lines.map((line) => `\t${line}`),
  `</${name}>`,
];

export const xmlDocument = (lines: readonly string[]): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join("\n")}\n`;
