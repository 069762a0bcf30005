// Finding Arrangement's cells in the page, and reading what is drawn there.
import type { Page } from "playwright-core";

export const canvasOf = (page: Page) => page.getByRole("application", { name: "Arrangement", includeHidden: true });

export async function drawn(page: Page) {
  await canvasOf(page).locator("canvas").first().waitFor();
  await nextFrame(page);
}

export const nextFrame = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** A point of the window inside a cell. Fractions choose where: 0.5 is its middle. */
export const pointOf = (page: Page, column: number, row: number, across = 0.5, down = 0.5) =>
  canvasOf(page).evaluate(
    (element, [column, row]) => {
      const [left, top, width, height] = (element.dataset.cells ?? "").split(" ").map(Number);
      const box = element.getBoundingClientRect();
      return { x: box.x + left + column * width, y: box.y + top + row * height };
    },
    [column + across, row + down],
  );

export async function hover(page: Page, column: number, row: number) {
  const { x, y } = await pointOf(page, column, row);
  await page.mouse.move(x, y);
}

export async function click(page: Page, column: number, row: number, button: "left" | "right" = "left") {
  const { x, y } = await pointOf(page, column, row);
  await page.mouse.click(x, y, { button });
}

type Cell = [column: number, row: number];

/** Drags without letting go. */
export async function hold(page: Page, from: Cell, to: Cell) {
  await hover(page, ...from);
  await page.mouse.down();
  await hover(page, ...to);
}

export async function drag(page: Page, from: Cell, to: Cell) {
  await hold(page, from, to);
  await page.mouse.up();
}

/** The #rrggbb colour at a point of the window, with the layers of the stage there laid over one another. */
export async function colourAt(page: Page, point: { x: number; y: number }) {
  await nextFrame(page);
  return page.evaluate(({ x, y }) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
    for (const canvas of document.querySelectorAll("canvas")) {
      const box = canvas.getBoundingClientRect();
      context.drawImage(canvas, Math.round(box.x - x), Math.round(box.y - y), box.width, box.height);
    }
    const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
    return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
  }, point);
}

/** The colour of a cell, clear of its label. */
export const cellColour = async (page: Page, column: number, row: number, across = 0.9) =>
  colourAt(page, await pointOf(page, column, row, across, 0.5));

/** Puts the cursor on a cell with the keyboard alone. */
export async function goTo(page: Page, column: number, row: number) {
  await canvasOf(page).focus();
  await pressKeys(page, "Control+Home", ...Array(column).fill("ArrowRight"), ...Array(row).fill("ArrowDown"));
}

export async function pressKeys(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

export const moveBar = (page: Page) => page.locator(".move-bar [role=status]");

/** Runs an action through the command palette. */
export async function command(page: Page, label: string) {
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").getByRole("combobox").fill(label);
  await page.getByRole("option", { name: new RegExp(`^${label}`) }).click();
}
