import type { Patch } from "../../edits/patch.ts";
import { nextId } from "../../model/lookup.ts";
import type { Picture, Project } from "../../model/project.ts";
import { appearanceOf, type Logo } from "../appearance.ts";
import { contain } from "../shapes.ts";
import { MARGIN } from "./metrics.ts";
import { pageSize, readsRightToLeft, sheetOf } from "./setup.ts";

const FIRST_SIZE = { width: 160, height: 50 };

/** Stores the picture, and puts it at the far end of the title, beside those already added. */
export function addLogo(
  project: Project,
  picture: Omit<Picture, "id">,
  size: { width: number; height: number },
): Patch {
  const [appearance, sheet] = [appearanceOf(project), sheetOf(project)];
  const page = pageSize(sheet);
  const { width, height } = contain({ x: 0, y: 0, ...FIRST_SIZE }, size);
  const taken = appearance.logos.reduce((sum, logo) => sum + logo.width * page.width + 8, 0);
  const fromEdge = MARGIN + (taken % (page.width / 2));
  const x = readsRightToLeft(project, sheet) ? fromEdge : page.width - fromEdge - width;
  const id = nextId(project.pictures);
  const logo: Logo = {
    picture: id,
    x: x / page.width,
    y: (MARGIN + (FIRST_SIZE.height - height) / 2) / page.height,
    width: width / page.width,
    height: height / page.height,
    inFront: true,
  };
  return { pictures: { put: [{ ...picture, id }] }, appearance: { ...appearance, logos: [...appearance.logos, logo] } };
}

export function removeLogo(project: Project, index: number): Patch {
  const appearance = appearanceOf(project);
  return {
    pictures: { remove: [appearance.logos[index].picture] },
    appearance: { ...appearance, logos: appearance.logos.toSpliced(index, 1) },
  };
}

const SMALLEST = 0.02;
const within = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

/** Moved by fractions of the page, and kept on it. */
export const movedLogo = (logo: Logo, across: number, down: number): Logo => ({
  ...logo,
  x: within(logo.x + across, 0, 1 - logo.width),
  y: within(logo.y + down, 0, 1 - logo.height),
});

/** Widened by a fraction of the page, in proportion, and kept on it. */
export function resizedLogo(logo: Logo, by: number): Logo {
  const scale = within(1 + by / logo.width, SMALLEST / logo.width, Math.min(1 / logo.width, 1 / logo.height));
  return movedLogo({ ...logo, width: logo.width * scale, height: logo.height * scale }, 0, 0);
}
