import { ChevronRight } from "lucide-react";
import { CHANGE_KINDS, type Section, type Summary } from "../../core/edits/merge/summary.ts";
import { t } from "../../core/i18n/index.ts";
import { viewTitle } from "../data/navigation.ts";
import { Badge, Notice } from "../ui/index.ts";

const TONES = { added: "success", changed: "info", removed: "error" } as const;
/** So few changes are shown at once. More are folded away under their counts. */
const MOST_UNFOLDED = 10;

interface LinesProps {
  lines: readonly string[];
  more?: number;
  /** Lets the keyboard scroll a dialog that holds nothing else to focus. */
  focusable?: boolean;
}

export function Lines({ lines, more = 0, focusable }: LinesProps) {
  return (
    <ul className="import-lines" tabIndex={focusable ? 0 : undefined}>
      {[...new Set(lines)].map((line) => (
        <li key={line}>{line}</li>
      ))}
      {more > 0 && <li className="muted">{t("importing.more", { count: more })}</li>}
    </ul>
  );
}

function SectionDetails({ section, open }: { section: Section; open: boolean }) {
  const kinds = CHANGE_KINDS.filter((kind) => section[kind].count > 0);
  return (
    <details open={open}>
      <summary className="row">
        <ChevronRight aria-hidden />
        <strong className="grow">{viewTitle(section.of)}</strong>
        {kinds.map((kind) => (
          <Badge key={kind} tone={TONES[kind]}>
            {t(`importing.${kind}`, { count: section[kind].count })}
          </Badge>
        ))}
      </summary>
      <dl>
        {kinds.map((kind) => (
          <div key={kind}>
            <dt className="muted">{t(`importing.heading_${kind}`)}</dt>
            <dd>
              <Lines lines={section[kind].lines} more={section[kind].count - section[kind].lines.length} />
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

export function ChangeList({ summary, hasChanges }: { summary: Summary; hasChanges: boolean }) {
  const { sections, placements } = summary;
  if (!hasChanges) return <Notice>{t("importing.noChanges")}</Notice>;
  const total = sections
    .flatMap((section) => CHANGE_KINDS.map((kind) => section[kind].count))
    .reduce((a, b) => a + b, 0);
  const effects = (["kept", "moved", "placed", "lost", "waiting"] as const).filter((key) => placements[key] > 0);
  return (
    <>
      {sections.length > 0 && (
        <div className="import-changes">
          {sections.map((section) => (
            <SectionDetails key={section.of} section={section} open={total <= MOST_UNFOLDED} />
          ))}
        </div>
      )}
      {effects.length > 0 && (
        <Notice tone={placements.lost + placements.moved > 0 ? "warning" : "info"}>
          {effects.map((key) => t(`importing.blocks_${key}`, { count: placements[key] })).join(" ")}
        </Notice>
      )}
    </>
  );
}
