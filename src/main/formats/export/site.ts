// A folder of web pages that needs no server, no script and no network.
import { DEFAULT_EXPORT } from "../../../core/api/publish.ts";
import { formatClock, unitClocks, unitLabel } from "../../../core/calendar/clock.ts";
import { calendarFaults } from "../../../core/calendar/events.ts";
import { weeksOf } from "../../../core/calendar/weeks.ts";
import { currentLanguage, t } from "../../../core/i18n/index.ts";
import { rowOf } from "../../../core/model/lookup.ts";
import type { Project } from "../../../core/model/project.ts";
import { cycleName, unitName } from "../../../core/model/timeline.ts";
import { appearanceOf } from "../../../core/scene/appearance.ts";
import { inkOn } from "../../../core/scene/ink.ts";
import { dateCaption, periodCaption, planTitle, weekCaption } from "../../../core/scene/sheet/captions.ts";
import { type Cell, cellsOf, cellText, longestWord, weeksOfColumn } from "../../../core/scene/sheet/cells.ts";
import { readsRightToLeft, sheetColumns, sheetOf } from "../../../core/scene/sheet/setup.ts";
import { escapeMarkup } from "../../../core/scene/svg.ts";
import { calendarFiles } from "./calendars.ts";
import type { Output } from "./output.ts";
import { RESOURCE_TABLES, type Resource, resourcesOf } from "./resources.ts";
import { SITE_STYLE } from "./site-style.ts";

/** About what a day's column holds in a line. In a lane too narrow for its words, they are turned on their side. */
const LETTERS_PER_DAY = 27;

const text = (tag: string, content: string) => (content ? `<${tag}><bdi>${escapeMarkup(content)}</bdi></${tag}>` : "");
const link = (href: string, label: string) => `<a href="${escapeMarkup(href)}">${escapeMarkup(label)}</a>`;

function htmlPage(project: Project, title: string, root: string, body: string): string {
  const direction = readsRightToLeft(project, sheetOf(project)) ? "rtl" : "ltr";
  return `<!doctype html>
<html lang="${currentLanguage()}" dir="${direction}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<link rel="stylesheet" href="${root}style.css">
${body}
</html>
`;
}

function timeOf({ settings }: Project, { unit, units }: Cell): string {
  const [first, last] = [unitClocks(settings)[unit], unitClocks(settings)[unit + units - 1]];
  if (first && last) return `${formatClock(first.start)}–${formatClock(last.end)}`;
  return [...new Set([unit, unit + units - 1])].map((end) => unitName(settings, end)).join(" – ");
}

function dayOf(project: Project, resource: Resource, cycle: number): string {
  const items = cellsOf(project, resource, cycle).map((cell) => {
    const { colour } = rowOf(project.tasks, cell.block.task);
    const [task, ...details] = cellText(project, cell.block, resource);
    const place = `--unit:${cell.unit};--span:${cell.units};--from:${cell.from.toFixed(3)};--to:${cell.to.toFixed(3)}`;
    const time = `<span class="time">${text("span", timeOf(project, cell))}</span>`;
    const content = time + text("b", task) + details.map((detail) => text("span", detail)).join(" ");
    const share = cell.to - cell.from;
    const kind = share < 0.5 && longestWord([task, ...details]) > share * LETTERS_PER_DAY ? ' class="narrow"' : "";
    return `<li${kind} style="${place};background:${escapeMarkup(colour)};color:${inkOn(colour)}">${content}</li>`;
  });
  const heading = `<h3>${escapeMarkup(cycleName(project.settings, cycle))} ${text("small", dateCaption(project, cycle))}</h3>`;
  return `<section class="day${items.length > 0 ? "" : " free"}">${heading}<ul>\n${items.join("\n")}</ul></section>`;
}

function resourcePage(project: Project, resource: Resource, hasCalendars: boolean): string {
  const { settings } = project;
  const units = Array.from({ length: settings.unitsPerCycle }, (_, unit) =>
    text("li", unitLabel(settings, unit, appearanceOf(project).unitLabels)),
  );
  const days = Math.max(...weeksOf(project).map((week) => week.length));
  const weeks = weeksOfColumn(project, resource).map((cycles) => {
    const captions = [weekCaption(project, cycles[0]), periodCaption(project, cycles)].filter(Boolean);
    return `${text("h2", captions.join(" · ") || t("publish.untitled"))}
<div class="week" style="--days:${days};--units:${settings.unitsPerCycle}">
<div class="units" aria-hidden="true"><ul>${units.join("")}</ul></div>
${cycles.map((cycle) => dayOf(project, resource, cycle)).join("\n")}
</div>`;
  });
  const calendar = hasCalendars ? link(`${encodeURIComponent(resource.stem)}.ics`, t("publish.siteCalendar")) : "";
  const links = link("../index.html", t("publish.siteIndex")) + calendar;
  const header = `<header>${text("h1", resource.name)}${text("p", planTitle(project))}${links}</header>`;
  return htmlPage(
    project,
    `${resource.name} – ${planTitle(project)}`,
    "../",
    `${header}\n<main>${weeks.join("\n")}</main>`,
  );
}

function indexPage(project: Project, resources: readonly Resource[], hasCalendars: boolean): string {
  const main = new Set(sheetColumns(project, { of: "groups", level: "main" }));
  const isMinor = (resource: Resource) => resource.table === "groups" && !main.has(resource.id);
  const section = (heading: string, listed: readonly Resource[]) => {
    const items = listed.map(
      ({ table, stem, name }) => `<li>${link(`${table}/${encodeURIComponent(stem)}.html`, name || stem)}</li>`,
    );
    return listed.length > 0 ? `${text("h2", heading)}<ul class="names">\n${items.join("\n")}</ul>\n` : "";
  };
  const sections = RESOURCE_TABLES.map((table) =>
    section(
      t(`publish.${table}`),
      resources.filter((resource) => resource.table === table && !isMinor(resource)),
    ),
  );
  const title = planTitle(project);
  const period = text("p", periodCaption(project, weeksOf(project).flat()));
  const header = `<header>${text("h1", title)}${period}${hasCalendars ? link("all.ics", t("publish.siteWholeCalendar")) : ""}</header>`;
  const others = section(t("publish.siteOtherGroups"), resources.filter(isMinor));
  return htmlPage(project, title, "", `${header}\n<main>${sections.join("")}${others}</main>`);
}

export function siteFiles(project: Project): Output {
  const faults = calendarFaults(project);
  const hasCalendars = faults.length === 0;
  const calendars = hasCalendars
    ? calendarFiles(project, { ...DEFAULT_EXPORT, format: "ics" })
    : { files: [], notes: [t("publish.siteWithoutCalendars"), ...faults.map((fault) => fault.text)] };
  const resources = resourcesOf(project);
  const pages = resources.map((resource) => ({
    path: `${resource.table}/${resource.stem}.html`,
    make: () => resourcePage(project, resource, hasCalendars),
  }));
  const index = { path: "index.html", make: () => indexPage(project, resources, hasCalendars) };
  return {
    files: [index, { path: "style.css", make: () => SITE_STYLE }, ...pages, ...calendars.files],
    notes: calendars.notes,
  };
}
