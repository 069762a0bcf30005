import { rowOf } from "../../model/lookup.ts";
import type { Task } from "../../model/project.ts";
import { backgroundOf, fontOf, type Label, labelShapes } from "../look.ts";
import { type Box, inset, rect, type Shape } from "../shapes.ts";
import { columnsCaption, periodCaption, planTitle } from "./captions.ts";
import type { Drawing } from "./grid.ts";
import { GAP, PADDING } from "./metrics.ts";

/** The title makes way for pictures that the planner has put at either end of it. */
function clearOfLogos(box: Box, logos: readonly Box[]): Box {
  let [left, right] = [box.x, box.x + box.width];
  for (const logo of logos) {
    if (logo.y >= box.y + box.height || logo.y + logo.height <= box.y || logo.width > box.width / 3) continue;
    if (logo.x + logo.width < box.x + box.width * 0.4) left = Math.max(left, logo.x + logo.width + GAP);
    if (logo.x > box.x + box.width * 0.6) right = Math.min(right, logo.x - GAP);
  }
  return { ...box, x: left, width: right - left };
}

/** On a sheet of one column its name is the headline; otherwise the plan's title is. */
export function titleOf({ look, project, sheet, page, metrics }: Drawing, logos: readonly Box[]): Shape[] {
  if (metrics.titleHeight === 0) return [];
  const whole = { ...metrics.content, height: metrics.titleHeight - GAP };
  const own = look.appearance.backgrounds.title;
  const box = inset(clearOfLogos(whole, logos), own ? 2 * PADDING : 0, own ? PADDING : 0);
  const fill = backgroundOf(look, "title");
  const font = fontOf(look, "title");
  const small = { ...font, bold: false, size: font.size * 0.52 };
  const [title, columns] = [planTitle(project, sheet), columnsCaption(project, sheet, page)];
  const isSingle = page.columns.length === 1;
  const picture = isSingle ? rowOf<Pick<Task, "id" | "picture">>(project[sheet.of], page.columns[0]).picture : null;
  const headline: Label[] = [
    { part: "title", text: isSingle ? columns : title, picture: picture && { ...picture, side: "left" } },
    { part: "title", text: isSingle ? title : columns, font: small },
  ];
  const period = periodCaption(project, page.bands.flat());
  const periodWidth = period ? Math.min(look.measure(period, small) + GAP, box.width / 3) : 0;
  const periodBox = {
    x: box.x + box.width - periodWidth,
    y: box.y + box.height * 0.6,
    width: periodWidth,
    height: box.height * 0.4,
  };
  return [
    ...(own ? [rect(whole, { fill, radius: look.appearance.radius })] : []),
    ...labelShapes(look, headline, { ...box, width: box.width - periodWidth }, fill, { align: "left", wrap: false }),
    ...labelShapes(look, [{ part: "title", text: period, font: small }], periodBox, fill, { align: "right" }),
  ];
}
