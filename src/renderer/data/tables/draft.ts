import { applyPatch, diffProjects, isEmptyPatch, type Patch } from "../../../core/edits/patch.ts";
import { idByName } from "../../../core/edits/tables/names.ts";
import { sparePlaceholder } from "../../../core/edits/tables/placeholders.ts";
import { addRows } from "../../../core/edits/tables/rows.ts";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { entry } from "../../../core/model/lookup.ts";
import type { Id, NamedTable, Project } from "../../../core/model/project.ts";
import { splitList } from "../../../core/text/lists.ts";
import { tidy } from "../../../core/text/names.ts";

/** A project part of the way through one write, during which typed names are found or created. */
export class Draft {
  private current: Project;
  private applied = 0;
  private readonly original: Project;
  private readonly patches: Patch[] = [];
  /** Rows that this write refers to, though the project does not say so yet. */
  private readonly claimed = new Map<NamedTable, Set<Id>>();

  constructor(project: Project) {
    this.current = project;
    this.original = project;
  }

  /** Worked out only when asked for, which spares most writes from applying their last patch twice. */
  get project(): Project {
    while (this.applied < this.patches.length) this.current = applyPatch(this.current, this.patches[this.applied++]);
    return this.current;
  }

  apply(patch: Patch): void {
    if (!isEmptyPatch(patch)) this.patches.push(patch);
  }

  patch(): Patch {
    return this.patches.length === 1 ? this.patches[0] : diffProjects(this.original, this.project);
  }

  /** A new name goes to a numbered row that is still waiting for one, before any row is added. */
  idOf(table: NamedTable, typed: string, creates = false): Id {
    const name = tidy(typed);
    const known = idByName(this.project[table], typed) ?? idByName(this.project[table], name);
    if (known !== undefined) return this.claim(table, known);
    if (!name) throw new InputError(t("data.needsName"));
    if (!creates) throw new InputError(t(`data.unknown_${table}`, { name }));
    const spare = sparePlaceholder(this.project, table, this.claimed.get(table));
    this.apply(spare ? { [table]: { put: [{ ...spare, name }] } } : addRows(this.project, table, [name]));
    return this.claim(table, (spare ?? this.project[table][this.project[table].length - 1]).id);
  }

  /** Keeps the row from being given another name. */
  claim(table: NamedTable, id: Id): Id {
    entry(this.claimed, table, () => new Set()).add(id);
    return id;
  }

  /** Commas separate too, except within a known name or what may be a new teacher's "Surname, Name". */
  idsOf(table: NamedTable, text: string, creates = false): Id[] {
    const isKnown = (name: string) => idByName(this.project[table], name) !== undefined;
    const names = splitList(text).flatMap((item) => {
      const pieces = item.split(",").filter((piece) => piece.trim());
      const isWhole = isKnown(item) || (table === "teachers" && pieces.length > 1 && !pieces.some(isKnown));
      return isWhole ? item : pieces;
    });
    return [...new Set(names.map((name) => this.idOf(table, name, creates)))];
  }
}
