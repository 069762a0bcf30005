// Sheets as PDF and as pictures, drawn off screen a page at a time.
import { createCanvas, type Image, PDFDocument, type SKRSContext2D } from "@napi-rs/canvas";
import type { ExportOptions } from "../../../core/api/publish.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Project } from "../../../core/model/project.ts";
import { appearanceOf } from "../../../core/scene/appearance.ts";
import { type Context2D, paintShapes } from "../../../core/scene/paint.ts";
import { pageCaption, planTitle } from "../../../core/scene/sheet/captions.ts";
import { pageScene } from "../../../core/scene/sheet/page-scene.ts";
import { type Page, pagesOf } from "../../../core/scene/sheet/pages.ts";
import { pageSize, paperSize, sheetOf } from "../../../core/scene/sheet/setup.ts";
import { sceneSvg } from "../../../core/scene/svg.ts";
import { encodeBmp } from "./bmp.ts";
import { loadPictures, measure, typefaces } from "./canvas.ts";
import { safeFileName, uniqueFileNames } from "./file-names.ts";
import type { Output } from "./output.ts";
import { sheetFileStem } from "./resources.ts";

const POINTS_PER_PIXEL = 72 / 96;
const MOST_PIXELS = 80_000_000;

export async function sheetFiles(project: Project, { format, scale, quality }: ExportOptions): Promise<Output> {
  const sheet = sheetOf(project);
  const pages = pagesOf(project);
  const paper = paperSize(sheet);
  const enlargement = paper.width / pageSize(sheet).width;
  const { images, notes } = await loadPictures(project);
  const { typeface } = appearanceOf(project);
  if (!typefaces().includes(typeface)) notes.push(t("publish.typefaceMissing", { typeface }));
  const paint = (context: Context2D<Image>, page: Page, by: number) => {
    context.save();
    context.scale(by * enlargement, by * enlargement);
    paintShapes(context, pageScene(project, sheet, page, measure).shapes, (id) => images.get(id));
    context.restore();
  };

  if (format === "pdf") {
    const make = async (step: () => Promise<void>) => {
      const document = new PDFDocument({ title: planTitle(project), creator: "Horarium" });
      for (const page of pages) {
        const context = document.beginPage(paper.width * POINTS_PER_PIXEL, paper.height * POINTS_PER_PIXEL);
        // Any spacing turns ligatures off, so that a search of the PDF finds "office".
        context.letterSpacing = "0.001px";
        // A page's context draws images as any other does, though its declared type leaves that out.
        paint(context as SKRSContext2D, page, POINTS_PER_PIXEL);
        document.endPage();
        await step();
      }
      return document.close();
    };
    return { files: [{ path: `${safeFileName(sheetFileStem(project))}.pdf`, steps: pages.length, make }], notes };
  }

  const [width, height] = [Math.round(paper.width * scale), Math.round(paper.height * scale)];
  if (format !== "svg" && width * height > MOST_PIXELS) {
    throw new InputError(t("publish.pictureTooLarge", { width, height }));
  }
  const canvas = format === "svg" ? null : createCanvas(width, height);
  const picture = (page: Page) => {
    if (!canvas)
      return sceneSvg(pageScene(project, sheet, page, measure), project.pictures, measure, scale * enlargement);
    const context = canvas.getContext("2d");
    context.reset();
    // The paper's size is not a whole number of pixels, so its last row would be left translucent.
    context.fillStyle = "#ffffff";
    context.fillRect(0, 0, width, height);
    paint(context, page, scale);
    if (format === "bmp") return encodeBmp(context.getImageData(0, 0, width, height).data, width, height, 96 * scale);
    return format === "jpg" ? canvas.encodeSync("jpeg", quality) : canvas.encodeSync("png");
  };
  const names = uniqueFileNames(pages.map((page) => pageCaption(project, sheet, page)));
  return {
    files: pages.map((page, index) => ({ path: `${names[index]}.${format}`, make: () => picture(page) })),
    notes,
  };
}
