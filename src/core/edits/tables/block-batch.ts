import { byId } from "../../model/lookup.ts";
import type { Block, Id, Project, Rule } from "../../model/project.ts";
import type { Selector } from "../../rules/fields.ts";
import { diffProjects, type Patch } from "../patch.ts";
import { checkLimit } from "./check-limit.ts";
import { rulesWithout } from "./remove.ts";

/** Collects changes to blocks into one patch, which also keeps the rules that name blocks up to date. */
export class BlockBatch {
  private readonly project: Project;
  private readonly changed = new Map<Id, Block>();
  private readonly removed = new Set<Id>();
  private readonly grown: { lesson: readonly Block[]; added: Id[] }[] = [];
  private lastId: Id;
  private count: number;

  constructor(project: Project) {
    this.project = project;
    this.lastId = project.blocks.at(-1)?.id ?? 0;
    this.count = project.blocks.length;
  }

  /** Adds unplaced copies. Rules about just the blocks of `lesson` come to cover them too. */
  add(templates: readonly Block[], lesson: readonly Block[] = []): Block[] {
    this.count += templates.length;
    const added = templates.map((template) =>
      this.put({ ...template, id: ++this.lastId, start: null, rooms: [], locked: false, breakDropped: false }),
    );
    if (lesson.length > 0 && added.length > 0) this.grown.push({ lesson, added: added.map(({ id }) => id) });
    return added;
  }

  /** Refuses at once if so many more blocks would be too many. */
  expect(more: number): void {
    checkLimit("blocks", this.count + more);
  }

  put(block: Block): Block {
    this.changed.set(block.id, block);
    return block;
  }

  remove(block: Block): void {
    this.count--;
    this.changed.delete(block.id);
    this.removed.add(block.id);
  }

  private grownRules(): readonly Rule[] {
    const growthOf = new Map(this.grown.map((growth) => [growth.lesson[0].id, growth]));
    return this.project.rules.map((rule) => {
      const selector = rule.params.blocks as Selector | undefined;
      const named = selector?.blocks;
      const growth = named?.map((id) => growthOf.get(id)).find(Boolean);
      if (!named || growth?.lesson.length !== named.length) return rule;
      // A rule about a lesson's only block may be about that very block, unless it names the lesson's room.
      if (named.length === 1 && rule.kind !== "preferredRooms") return rule;
      if (!named.every((id) => byId(growth.lesson).has(id))) return rule;
      return { ...rule, params: { ...rule.params, blocks: { ...selector, blocks: [...named, ...growth.added] } } };
    });
  }

  patch(): Patch {
    if (this.count > this.project.blocks.length) this.expect(0);
    if (this.changed.size + this.removed.size === 0) return {};
    const rules = rulesWithout({ ...this.project, rules: this.grownRules() }, { blocks: this.removed });
    return {
      ...diffProjects(this.project, { ...this.project, rules }),
      blocks: { put: [...this.changed.values()], remove: [...this.removed] },
    };
  }
}
