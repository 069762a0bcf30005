import type { ComponentType } from "react";
import { formatNumber, t } from "../../core/i18n/index.ts";
import type { Project } from "../../core/model/project.ts";
import { useAction, useActions } from "../actions/index.ts";
import { useProject, useProjectState, useShowInData } from "../state/index.ts";
import { ActionButton } from "../ui/index.ts";
import { dataAction } from "./grid/commands.tsx";
import { SECTIONS, showView, useNavigation, type ViewId, viewTitle } from "./navigation.ts";
import { RulesView } from "./rules/rules-view.tsx";
import { LessonsView } from "./views/lessons-view.tsx";
import { ConditionsView, CyclesView, ListsView, TagsView, UnitsView } from "./views/plain-views.tsx";
import { GroupsView, RoomsView, TeachersView } from "./views/resource-views.tsx";
import { SettingsView } from "./views/settings-view.tsx";
import { GroupsMatrixView, RoomsMatrixView, TasksView } from "./views/task-views.tsx";
import "./data.css";

const VIEWS: Record<ViewId, ComponentType> = {
  lessons: LessonsView,
  tasks: TasksView,
  groupsMatrix: GroupsMatrixView,
  roomsMatrix: RoomsMatrixView,
  groups: GroupsView,
  teachers: TeachersView,
  rooms: RoomsView,
  tags: TagsView,
  rules: RulesView,
  conditions: ConditionsView,
  lists: ListsView,
  settings: SettingsView,
  cycles: CyclesView,
  units: UnitsView,
};

function countOf(project: Project, view: ViewId): number {
  if (view === "groupsMatrix" || view === "roomsMatrix" || view === "settings" || view === "lessons") return 0;
  if (view === "cycles") return project.settings.cycles;
  return view === "units" ? project.settings.unitsPerCycle : project[view].length;
}

function Sidebar({ chosen }: { chosen: ViewId }) {
  const project = useProject();
  const importing = useAction("data.import");
  return (
    <nav className="data-sidebar" aria-label={t("data.tables")}>
      <div className="scroll">
        {(Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]).map((section) => (
          <div key={section}>
            <h2>{t(`data.section_${section}`)}</h2>
            {SECTIONS[section].map((view) => {
              const count = countOf(project, view);
              return (
                <button
                  key={view}
                  type="button"
                  className="list-row"
                  aria-current={view === chosen}
                  onClick={() => showView(view)}
                >
                  <span className="grow truncate">{viewTitle(view)}</span>
                  <span className="muted small numeric" aria-hidden>
                    {count > 0 && formatNumber(count)}
                  </span>
                </button>
              );
            })}
          </div>
        ))}
      </div>
      {importing && <ActionButton action={{ ...importing, label: t("data.import") }} variant="default" />}
    </nav>
  );
}

export default function DataWorkspace() {
  const view = useNavigation((state) => state.view);
  const path = useProjectState((state) => state.file?.path);
  // The titles in the palette follow the vocabulary.
  useProject((project) => project.settings.vocabulary);
  useShowInData(({ table, id }) => showView(table === "blocks" || table === "pictures" ? "lessons" : table, id));
  useActions(
    Object.values(SECTIONS)
      .flat()
      .map((id) =>
        dataAction(`view.${id}`, { label: t("data.goTo", { table: viewTitle(id) }), run: () => showView(id) }),
      ),
  );
  const View = VIEWS[view];
  return (
    <div className="data-workspace">
      <Sidebar chosen={view} />
      <View key={path} />
    </div>
  );
}
