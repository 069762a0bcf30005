import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import type { Picture } from "../../../core/model/project.ts";

/** In pixels: enough for a picture beside a name in print, while a photograph does not bloat the project. */
const LONGEST_SIDE = 256;

async function scaledDown(file: File, longestSide: number): Promise<Omit<Picture, "id">> {
  const url = URL.createObjectURL(file);
  const image = Object.assign(new Image(), { src: url });
  try {
    await image.decode();
    const scale = Math.min(1, longestSide / Math.max(image.naturalWidth, image.naturalHeight));
    const canvas = document.createElement("canvas");
    canvas.width = Math.max(1, image.naturalWidth * scale);
    canvas.height = Math.max(1, image.naturalHeight * scale);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return { name: file.name, mime: "image/png", base64: canvas.toDataURL().split(",")[1] };
  } catch {
    throw new InputError(t("data.notPicture", { name: file.name }));
  } finally {
    URL.revokeObjectURL(url);
  }
}

export async function choosePicture(longestSide = LONGEST_SIDE): Promise<Omit<Picture, "id"> | null> {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: "image/*" });
  await new Promise((resolve) => {
    input.onchange = resolve;
    input.oncancel = resolve;
    input.click();
  });
  const file = input.files?.[0];
  return file ? scaledDown(file, longestSide) : null;
}
