// The saved report: one HTML file with no scripts or links, fit for mail and print.
import { currentLanguage, formatMoment, formatNumber, t } from "../i18n/index.ts";
import { tableTitle } from "../i18n/table-title.ts";
import { escapeMarkup } from "../markup.ts";
import type { Project, ResourceTable } from "../model/project.ts";
import { foreignMusts, type PlanCheck } from "../rules/check.ts";
import { describeRule } from "../rules/describe.ts";
import { counts, formatCost, formatShare, headlines } from "./figures.ts";
import { FINDING_KINDS, findingsOf } from "./findings.ts";
import { fractionOf, RESOURCE_TABLES, SHARES, type Usage, usageOf } from "./usage.ts";

const STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: #1b1f27; font: 14px/1.45 system-ui, sans-serif }
h2 { margin: 2rem 0 .5rem; font-size: 1.15rem; break-after: avoid }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .3rem .6rem; border-bottom: 1px solid #e0e3e8; text-align: left }
th { font-weight: 600 } tr, li { break-inside: avoid } li { margin: .2rem 0 }
.usage :is(td, thead th:not(:first-child)) { text-align: right; white-space: nowrap }
.usage tbody tr:not(:first-child) th { font-weight: 400 }
.bar { display: flex; min-width: 10rem; height: .7rem; print-color-adjust: exact }
.occupied { background: #3554d1 } .free { background: #e2e5ea }
.reserved { background: repeating-linear-gradient(135deg, #59616f 0 2px, #fff 2px 4px) }`;

const text = (tag: string, content: string) => `<${tag}>${escapeMarkup(content)}</${tag}>`;
const row = (heading: string, cells: readonly string[], more = "") =>
  `<tr>${text("th", heading)}${cells.map((cell) => text("td", cell)).join("")}${more}</tr>\n`;
const list = (title: string, items: readonly string[]) =>
  items.length > 0 ? `${text("h2", title)}<ol>${items.map((item) => text("li", item)).join("\n")}</ol>` : "";

function usageRow(name: string, usage: Usage): string {
  const cells = SHARES.map((share) =>
    t("report.shareAndUnits", {
      share: formatShare(fractionOf(usage, share)),
      units: formatNumber(usage[share], { maximumFractionDigits: 1 }),
    }),
  );
  const bar = SHARES.map((share) => `<span class="${share}" style="flex:${fractionOf(usage, share)}"></span>`);
  return row(name, cells, `<td><div class="bar">${bar.join("")}</div></td>`);
}

function usageTable(project: Project, table: ResourceTable): string {
  const { rows, average } = usageOf(project, table);
  if (rows.length === 0) return "";
  const headings = [t("report.name"), ...SHARES.map((share) => t(`report.share_${share}`))];
  return `${text("h2", tableTitle(table, project.settings.vocabulary))}<table class="usage">
<thead><tr>${headings.map((heading) => text("th", heading)).join("")}<td></td></tr></thead>
<tbody>${usageRow(t("report.average"), average)}${rows.map((each) => usageRow(each.name, each)).join("")}</tbody></table>`;
}

export function reportPage(project: Project, check: PlanCheck, name: string, madeAt: string): string {
  const title = t("report.pageTitle", { name: project.settings.title || name });
  const findings = findingsOf(project, check.violations);
  const lists = FINDING_KINDS.map((kind) =>
    list(
      t(`report.kind_${kind}`),
      findings
        .filter((finding) => finding.kind === kind)
        .map(({ text, cost }) => (cost > 0 ? t("report.withCost", { text: text(), cost: formatCost(cost) }) : text())),
    ),
  );
  return `<!doctype html>
<html lang="${currentLanguage()}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
${text("title", title)}<style>${STYLE}</style></head><body>
${text("h1", title)}${text("p", formatMoment(madeAt))}
<table>${headlines(project, check)
    .map(({ label, value, detail }) => row(label, [value, detail]))
    .join("")}
${counts(project)
  .map(([label, value]) => row(label, [value, ""]))
  .join("")}</table>
${list(
  t("shell.unhonoured"),
  foreignMusts(project).map((rule) => describeRule(project, rule)),
)}
${lists.join("\n")}
${RESOURCE_TABLES.map((table) => usageTable(project, table)).join("\n")}
</body></html>
`;
}
