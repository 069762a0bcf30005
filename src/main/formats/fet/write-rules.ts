// Rules and placements as FET's two lists of constraints.
import { t } from "../../../core/i18n/index.ts";
import { derived, rowOf } from "../../../core/model/lookup.ts";
import type { Block, Project, Rule } from "../../../core/model/project.ts";
import { roomsNeeded } from "../../../core/rules/block-rooms.ts";
import { describeRule } from "../../../core/rules/describe.ts";
import type { Selector, Who } from "../../../core/rules/fields.ts";
import { type KindParams, kindOf } from "../../../core/rules/kinds.ts";
import { groupBy, viewOf } from "../../../core/rules/plan-view.ts";
import { nameLeaf, realRoomLeaves, slotLeaves, type Writing } from "./codecs.ts";
import { BASIC_SPACE, BASIC_TIME, FORMS, type Form, isSpaceConstraint, LOCK, ROOM_LOCK } from "./constraints.ts";
import { fewestBlocks, simplerRules } from "./simpler-rules.ts";
import { branch, leaf } from "./xml.ts";

const FORMS_OF = groupBy(
  FORMS.filter((form) => !form.readOnly),
  (form): string => form.kind,
);
const STRONGEST_WISH = 0.95;

function fieldsIn(form: Form, rule: Rule, out: Writing): string[] | null {
  const fields = Object.entries(form.params).map(([name, codec]) => codec.write(rule.params[name], out, rule));
  return fields.every((lines) => lines !== null) ? fields.flat() : null;
}

const withAllBlocksOn = derived((project: Project) =>
  viewOf({ ...project, blocks: project.blocks.map((block) => ({ ...block, enabled: true })) }),
);

/** FET refuses an active constraint that asks nothing, or that concerns too few activities, counting the inactive ones. */
function isIdle(rule: Rule, project: Project): boolean {
  if (rule.kind === "minUnitsDaily") {
    const { units, tag, allowEmptyDays } = rule.params as KindParams<"minUnitsDaily">;
    return tag === null && units <= (allowEmptyDays ? 1 : 0);
  }
  const [own, other] = Object.entries(kindOf(rule).fields)
    .filter(([, field]) => field.type === "blocks" && rule.kind !== "preferredRooms")
    .map(([name]) => withAllBlocksOn(project).select(rule.params[name] as Selector));
  if (!other) return own !== undefined && own.length < fewestBlocks(rule);
  return !own.some((block) => other.some((each) => each !== block));
}

/** FET would hold the virtual room of a task with several rooms against a rule that names real ones. */
const asksAmongSeveralRooms = (rule: Rule, project: Project): boolean =>
  rule.kind === "preferredRooms" &&
  rule.id !== 0 &&
  viewOf(project)
    .select(rule.params.blocks as Selector)
    .some((block) => roomsNeeded(rowOf(project.tasks, block.task)) > 1);

export class ConstraintWriter {
  readonly time: string[] = [];
  readonly space: string[] = [];
  readonly notes = new Set<string>();
  private readonly out: Writing;
  private readonly scale: number;
  /** What must not be written a second time. */
  private readonly written = new Set<string>();

  constructor(out: Writing) {
    this.out = out;
    const strongest = out.project.rules.reduce((most, r) => (r.must ? most : Math.max(most, r.weight)), 0);
    this.scale = strongest >= 1 ? STRONGEST_WISH / strongest : 1;
    if (this.scale !== 1) this.notes.add(t("fet.scaledWeights"));
    this.add(BASIC_TIME, []);
    this.add(BASIC_SPACE, []);
  }

  /** Writes as much of the rule as FET can hold, and notes the rest. */
  rule(rule: Rule): void {
    if (rule.kind === "foreign") this.foreign(rule);
    if (rule.kind === "foreign" || rule.kind === "roomCapacity") return;
    for (const loss of new Set(this.express(rule))) {
      this.notes.add(t(`fet.${loss}`, { rule: describeRule(this.out.project, rule) }));
    }
  }

  placement(block: Block): void {
    if (block.start === null || !(block.enabled || block.locked)) return;
    const id = leaf("Activity_Id", block.id);
    this.lock(LOCK, [id, ...slotLeaves(this.out, block.start, "Preferred_")]);
    if (block.rooms.length === 0) return;
    const [room, ...real] = block.rooms;
    const isVirtual = rowOf(this.out.project.rooms, room).sets.length === real.length;
    if (!isVirtual) this.notes.add(t("fet.extraRooms"));
    this.lock(ROOM_LOCK, [
      id,
      nameLeaf(this.out, "Room", "rooms", room),
      ...realRoomLeaves(this.out, isVirtual ? real : []),
    ]);
  }

  private lock(tag: string, fields: string[]): void {
    if (!this.written.has(fields.join())) this.add(tag, [...fields, leaf("Permanently_Locked", false)]);
  }

  private express(rule: Rule): ("lostRule" | "lostWish")[] {
    const { project } = this.out;
    const forms = asksAmongSeveralRooms(rule, project) ? [] : (FORMS_OF.get(rule.kind) ?? []);
    for (const form of forms) {
      const fields = fieldsIn(form, rule, this.out);
      const refused = rule.enabled && !rule.must && !form.wish;
      const holder = form.once ? form.tag + JSON.stringify((rule.params.who as Who | undefined)?.id) : null;
      if (!fields || (holder !== null && (refused || this.written.has(holder)))) continue;
      if (holder !== null) this.written.add(holder);
      const enabled = rule.enabled && !refused && !isIdle(rule, project);
      this.add(form.tag, fields, { ...rule, enabled });
      if (enabled && rule.must && (form.tag === LOCK || form.tag === ROOM_LOCK)) {
        this.written.add(fields.slice(0, -1).join());
      }
      return refused ? ["lostWish"] : [];
    }
    return simplerRules(rule, project)?.flatMap((simpler) => this.express(simpler)) ?? ["lostRule"];
  }

  /** It goes back as it came, with the switch, weight and note that it has now. */
  private foreign(rule: Rule): void {
    const { name, xml } = rule.params as KindParams<"foreign">;
    if (!xml.startsWith(`<${name}`)) return;
    const fields = xml
      .slice(xml.indexOf(">") + 1, xml.lastIndexOf("<"))
      .replace(/<(Weight_Percentage|Active|Comments)(>[^<]*<\/\1| ?\/)>/g, "");
    this.add(name, [fields.trim()], rule);
  }

  private add(
    tag: string,
    fields: string[],
    { must = true, enabled = true, weight = 1, note = "" }: Partial<Rule> = {},
  ) {
    const percentage = must ? 100 : Number((weight * this.scale * 100).toPrecision(12));
    const lines = [leaf("Weight_Percentage", percentage), ...fields, leaf("Active", enabled), leaf("Comments", note)];
    (isSpaceConstraint(tag) ? this.space : this.time).push(branch(tag, lines).join("\n"));
  }
}
