import {
  CalendarCheck,
  CalendarDays,
  ChevronDown,
  CircleAlert,
  Download,
  FileSpreadsheet,
  FolderOpen,
  Settings2,
  Users,
} from "lucide-react";
import { useEffect } from "react";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import type { School } from "../../core/meetings/school.ts";
import type { MeetingsDocument } from "../../core/model/documents/meetings.ts";
import { type Action, type Command, useActions } from "../actions/index.ts";
import { isInOverlay } from "../actions/keyboard.ts";
import { openSource } from "../app/open-project.ts";
import { sourceOf } from "../backend.ts";
import { attempt, openDialog, useJob, useProject } from "../state/index.ts";
import {
  ActionButton,
  Button,
  EmptyState,
  Menu,
  Segmented,
  Spacer,
  Switch,
  Toolbar,
  ToolbarSeparator,
} from "../ui/index.ts";
import {
  chooseWorkbook,
  exportCalendars,
  exportWorkbook,
  loadWorkbook,
  saveTables,
  saveTemplate,
  schedule,
  startEmpty,
} from "./commands.ts";
import { faultsIn } from "./grid-table.ts";
import { ScheduleView } from "./schedule-view.tsx";
import { SettingsDialog, switchLessons } from "./settings-dialog.tsx";
import { TablesView } from "./tables-view.tsx";
import { schoolOrFaults, show, useView, VIEWS } from "./view-state.ts";
import "./meetings.css";

const action = (id: string, command: Command & Pick<Action, "main">): Action => ({
  ...command,
  id: `meetings.${id}`,
  section: "meetings",
});

const openAction = () => action("open", { label: t("meetings.openWorkbook"), icon: FolderOpen, run: chooseWorkbook });
const templateActions = () =>
  (["ca", "en"] as const).map((language) =>
    action(`template.${language}`, {
      label: t(`meetings.templateIn_${language}`),
      icon: FileSpreadsheet,
      run: () => saveTemplate(language),
    }),
  );

/** While this workspace is shown, a dropped meetings workbook joins the open project instead of starting another. */
function useWorkbookDrop(): void {
  useEffect(() => {
    function onDrop(event: DragEvent) {
      const files = event.dataTransfer?.files ?? [];
      if (files.length !== 1 || !/\.xlsx$/i.test(files[0].name) || isInOverlay()) return;
      event.preventDefault();
      const file = files[0];
      void attempt(async () => {
        const source = await sourceOf(file);
        await loadWorkbook(source, () => openSource(source));
      });
    }
    addEventListener("drop", onDrop, true);
    return () => removeEventListener("drop", onDrop, true);
  }, []);
}

function Welcome() {
  const [open, templates] = [openAction(), templateActions()];
  const start = action("start", { label: t("meetings.startEmpty"), run: startEmpty });
  useActions([open, ...templates, start]);
  return (
    <EmptyState icon={Users} title={t("meetings.empty")} text={t("meetings.emptyText")}>
      <ActionButton action={open} variant="primary" />
      <Menu trigger={<Button icon={FileSpreadsheet}>{t("meetings.saveTemplate")}</Button>} items={templates} />
      <ActionButton action={start} variant="default" />
    </EmptyState>
  );
}

function Year({ document, school, run }: { document: MeetingsDocument; school: School | InputError; run: Action }) {
  const tables = <Button onClick={() => show({ view: "tables" })}>{t("meetings.showTables")}</Button>;
  if (school instanceof InputError) {
    const isInTables = faultsIn(document).length > 0;
    return (
      <EmptyState
        icon={CircleAlert}
        title={t(isInTables ? "meetings.needsMending" : "meetings.cannotSchedule")}
        text={school.faults[0]}
      >
        {isInTables && tables}
      </EmptyState>
    );
  }
  if (document.schedule) return <ScheduleView school={school} meetings={document.schedule.meetings} />;
  const due = school.series.reduce((sum, series) => sum + school.timesDue(series), 0);
  const text = t("meetings.notScheduledText", { people: document.people.length, series: school.series.length, due });
  return (
    <EmptyState icon={CalendarDays} title={t("meetings.notScheduledYet")} text={text}>
      <ActionButton action={run} variant="primary" />
      {tables}
    </EmptyState>
  );
}

function MenuButton({ label, icon, items }: Pick<Command, "label" | "icon"> & { items: readonly Action[] }) {
  const trigger = (
    <Button variant="ghost" icon={icon}>
      {label}
      <ChevronDown aria-hidden />
    </Button>
  );
  return <Menu trigger={trigger} items={items} align="end" />;
}

function Meetings({ document }: { document: MeetingsDocument }) {
  const view = useView((state) => state.view);
  const school = schoolOrFaults(useProject());
  const isRunning = useJob("meetings.schedule") !== undefined;
  const enabled = !(school instanceof InputError) && school.currentSchedule !== null;
  const { avoidLessons } = document.settings;
  const run = action("schedule", {
    label: t(document.schedule ? "meetings.scheduleAgain" : "meetings.schedule"),
    icon: CalendarCheck,
    main: true,
    enabled: !isRunning,
    run: schedule,
  });
  const settings = action("settings", {
    label: t("meetings.settings"),
    icon: Settings2,
    run: () => openDialog((close) => <SettingsDialog document={document} onClose={() => close()} />),
  });
  const lessons = action("lessons", {
    label: t("meetings.setting_avoidLessons"),
    checked: avoidLessons,
    run: () => switchLessons(!avoidLessons),
  });
  const files = [
    openAction(),
    action("saveTables", { label: t("meetings.saveTables"), icon: Download, run: saveTables }),
    ...templateActions(),
  ];
  const exports = [
    action("exportWorkbook", {
      label: t("meetings.exportWorkbook"),
      icon: FileSpreadsheet,
      enabled,
      run: exportWorkbook,
    }),
    action("exportCalendars", {
      label: t("meetings.exportCalendars"),
      icon: CalendarDays,
      enabled,
      run: exportCalendars,
    }),
  ];
  useActions([run, settings, lessons, ...files, ...exports]);
  return (
    <div className="fill">
      <Toolbar label={t("shell.section_meetings")}>
        <Segmented
          label={t("meetings.view")}
          value={view}
          options={VIEWS.map((value) => ({ value, label: t(`meetings.view_${value}`) }))}
          onChange={(chosen) => show({ view: chosen })}
        />
        <Spacer />
        <Switch label={lessons.label} checked={avoidLessons} onChange={switchLessons} />
        <ToolbarSeparator />
        <ActionButton action={settings} />
        <MenuButton label={t("meetings.workbookMenu")} icon={FileSpreadsheet} items={files} />
        <MenuButton label={t("meetings.exportMenu")} icon={Download} items={exports} />
      </Toolbar>
      {view === "tables" ? <TablesView document={document} /> : <Year document={document} school={school} run={run} />}
    </div>
  );
}

export default function MeetingsWorkspace() {
  const document = useProject((project) => project.meetings);
  useWorkbookDrop();
  return document ? <Meetings document={document} /> : <Welcome />;
}
