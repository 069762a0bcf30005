// Working in the Data workspace as a planner does.
import type { Page } from "playwright-core";
import { nextFrame, pressKeys } from "../plan/arrangement.ts";

export const gridOf = (page: Page) => page.getByTestId("data-grid-canvas");
export const editorOf = (page: Page) => page.locator(".cell-editor input");
export const statusOf = (page: Page) => page.locator(".grid-status");

/** A cell as a screen reader meets it. Only those in view are there. */
export const cellOf = (page: Page, col: number, row: number) => page.getByTestId(`glide-cell-${col + 1}-${row}`);

export async function openTable(page: Page, name: string | RegExp) {
  await page.getByRole("navigation", { name: "Tables" }).getByRole("button", { name, exact: true }).click();
  await page.getByRole("heading", { name, exact: true, level: 1 }).waitFor();
}

export async function goToCell(page: Page, col: number, row: number) {
  await gridOf(page).focus();
  await pressKeys(page, "Control+Home", ...Array(col).fill("ArrowRight"), ...Array(row).fill("ArrowDown"));
}

/** Types texts into neighbouring cells, with Tab between them and Enter after the last. */
export async function typeRow(page: Page, ...texts: string[]) {
  for (const [index, text] of texts.entries()) {
    await page.keyboard.type(text);
    await page.keyboard.press(index < texts.length - 1 ? "Tab" : "Enter");
  }
}

/** Where a cell lies in the window, which its editor gives away. */
export async function boxOf(page: Page, col: number, row: number) {
  await goToCell(page, col, row);
  await page.keyboard.press("F2");
  const box = await editorOf(page).boundingBox();
  await page.keyboard.press("Escape");
  if (!box) throw new Error("The cell has no editor");
  return { ...box, middleX: box.x + box.width / 2, middleY: box.y + box.height / 2 };
}

export async function dragMouse(page: Page, from: [x: number, y: number], to: [x: number, y: number]) {
  await page.mouse.move(...from);
  await nextFrame(page);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await nextFrame(page);
  await page.mouse.up();
}

export async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("Control+v");
}
