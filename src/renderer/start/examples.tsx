import { Gauge, GraduationCap, School, Users } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { opening, openSource } from "../app/open-project.ts";
import { call } from "../backend.ts";

const openSchool = () =>
  opening(async () => {
    const { exampleSchool } = await import("../../core/examples/school.ts");
    return call("project.create", { project: exampleSchool() });
  });

const EXAMPLES = [
  { name: "school", icon: School, open: openSchool },
  { name: "faculty", icon: GraduationCap, open: () => openSource({ example: "faculty.xlsx" }) },
  { name: "meetings", icon: Users, open: () => openSource({ example: "meetings-school.xlsx" }) },
  { name: "limits", icon: Gauge, open: () => openSource({ example: "limits.xlsx" }) },
] as const;

export function Examples() {
  return (
    <section className="stack" aria-label={t("shell.examples")}>
      <div className="start-heading row">
        <h2 className="grow">{t("shell.examples")}</h2>
        <span className="muted small">{t("shell.examplesText")}</span>
      </div>
      <ul className="card start-list">
        {EXAMPLES.map(({ name, icon: Icon, open }) => (
          <li key={name}>
            <button type="button" className="list-row" onClick={open}>
              <Icon aria-hidden />
              <span className="start-lines">
                <strong>{t(`shell.example_${name}`)}</strong>
                <span className="muted small">{t(`shell.exampleText_${name}`)}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
