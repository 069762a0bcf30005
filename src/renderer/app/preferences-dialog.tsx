import { Monitor, Moon, Sun } from "lucide-react";
import { THEMES } from "../../core/api/app.ts";
import { LANGUAGES, type Language, t } from "../../core/i18n/index.ts";
import { setPreferences, usePreferences } from "../state/preferences.ts";
import { useAnswer } from "../state/use-answer.ts";
import { CloseButton, Dialog, Segmented, Select } from "../ui/index.ts";

const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };
const BACKUP_MINUTES = [1, 5, 10, 15, 30, 60, 0];

/** A language's name in that language. */
function ownName(language: Language): string {
  const name = new Intl.DisplayNames(language, { type: "language" }).of(language) ?? language;
  return name[0].toLocaleUpperCase(language) + name.slice(1);
}

export function PreferencesDialog({ onClose }: { onClose: () => void }) {
  const { language, theme, backupMinutes } = usePreferences();
  const [info] = useAnswer("app.info");
  const intervals = [...new Set([...BACKUP_MINUTES, backupMinutes])].map((minutes) => ({
    value: minutes,
    label: minutes > 0 ? t("shell.everyMinutes", { count: minutes }) : t("shell.never"),
  }));
  return (
    <Dialog size="small" title={t("shell.preferences")} onClose={onClose} footer={<CloseButton onClick={onClose} />}>
      <Select
        label={t("shell.language")}
        value={language}
        options={LANGUAGES.map((value) => ({ value, label: ownName(value) }))}
        onChange={(chosen) => setPreferences({ language: chosen })}
      />
      <Segmented
        label={t("shell.theme")}
        showLabel
        value={theme}
        options={THEMES.map((value) => ({ value, label: t(`shell.theme_${value}`), icon: THEME_ICONS[value] }))}
        onChange={(chosen) => setPreferences({ theme: chosen })}
      />
      <Select
        label={t("shell.backupInterval")}
        hint={t("shell.backupHint", { path: info?.backupsFolder ?? "…" })}
        value={backupMinutes}
        options={intervals}
        onChange={(chosen) => setPreferences({ backupMinutes: chosen })}
      />
    </Dialog>
  );
}
