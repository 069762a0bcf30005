// @napi-rs/canvas, set up with the bundled typefaces and a project's pictures.
import { createRequire } from "node:module";
import { createCanvas, GlobalFonts, type Image, loadImage } from "@napi-rs/canvas";
import { t } from "../../../core/i18n/index.ts";
import type { Id, Project } from "../../../core/model/project.ts";
import { BUNDLED_FACES, FALLBACK_TYPEFACE, measureWith } from "../../../core/scene/fonts.ts";

const { resolve } = createRequire(import.meta.url);

for (const { typeface, file, bold, italic } of BUNDLED_FACES) {
  const face = { weight: bold ? "bold" : "normal", style: italic ? "italic" : "normal" } as const;
  GlobalFonts.registerFromPath(resolve(`dejavu-fonts-ttf/ttf/${file}`), typeface, face);
}

export const measure = measureWith(createCanvas(1, 1).getContext("2d"));

export const typefaces = (): string[] =>
  [...new Set(GlobalFonts.families.map(({ family }) => family))].filter((name) => name !== FALLBACK_TYPEFACE).sort();

export async function loadPictures(project: Project): Promise<{ images: Map<Id, Image>; notes: string[] }> {
  const images = new Map<Id, Image>();
  const notes: string[] = [];
  for (const { id, name, base64 } of project.pictures) {
    try {
      images.set(id, await loadImage(Buffer.from(base64, "base64")));
    } catch {
      notes.push(t("publish.pictureLeftOut", { name }));
    }
  }
  return { images, notes };
}
