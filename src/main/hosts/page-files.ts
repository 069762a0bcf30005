// The built interface, as both hosts serve it.
import { readFile } from "node:fs/promises";
import { extname, join, sep } from "node:path";
import { packagePath } from "../paths.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".ttf": "font/ttf",
};

export const SECURITY_HEADERS = {
  // The grid and the dialogs write their own style elements. Pictures come out of the project as data.
  "content-security-policy":
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:; " +
    "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
};

export interface PageFile {
  headers: Record<string, string>;
  body: Buffer<ArrayBuffer>;
}

/** The file at a path under the page's address, or null. Nothing outside the built interface can be reached. */
export async function pageFile(path: string): Promise<PageFile | null> {
  const root = packagePath("out", "renderer");
  try {
    const file = join(root, decodeURIComponent(path) || "index.html");
    if (!file.startsWith(root + sep)) return null;
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    return { headers: { ...SECURITY_HEADERS, "content-type": type }, body: await readFile(file) };
  } catch {
    return null;
  }
}
