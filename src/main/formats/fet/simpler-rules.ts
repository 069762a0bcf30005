// Restating a rule that no FET constraint fits as several that may.
import type { Block, Project, Rule } from "../../../core/model/project.ts";
import { slotOf } from "../../../core/model/timeline.ts";
import type { Selector, Who } from "../../../core/rules/fields.ts";
import { type KindName, type KindParams, kindOf } from "../../../core/rules/kinds.ts";
import { viewOf } from "../../../core/rules/plan-view.ts";
import { pairsAcross } from "../../../core/rules/shapes/pair-rule.ts";
import { listedBlocks, tagsInUse } from "./codecs.ts";
import { allSlots } from "./table-rules.ts";

type Restated = { [Kind in KindName]: [Kind, KindParams<Kind>] }[KindName];
type Restate<Kind extends KindName> = (params: KindParams<Kind>, project: Project, must: boolean) => Restated[] | null;

const listOf = (blocks: readonly Block[]): Selector => ({ blocks: blocks.map(({ id }) => id) });
const isOneBlock = (selector: Selector) => listedBlocks(selector)?.length === 1;
const eachRow = ({ of }: Who, project: Project): Who[] => project[of].map(({ id }) => ({ of, id }));

const singlePairs = (params: { first: Selector; second: Selector }, project: Project) =>
  pairsAcross(params, viewOf(project)).map(([a, b]) => ({ first: listOf([a]), second: listOf([b]) }));

const RESTATED: { [Kind in KindName]?: Restate<Kind> } = {
  forbiddenUnits({ blocks, slots }, project) {
    const forbidden = new Set(slots);
    return [["allowedUnits", { blocks, slots: allSlots(project).filter((slot) => !forbidden.has(slot)) }]];
  },
  unavailable({ who, slots }, project, must) {
    if (must && who.id === null) return eachRow(who, project).map((each) => ["unavailable", { who: each, slots }]);
    if (who.id === null) return [["forbiddenUnits", { blocks: listOf(viewOf(project).blocksOf(who)), slots }]];
    return [["forbiddenUnits", { blocks: who.of === "groups" ? { group: who.id } : { teacher: who.id }, slots }]];
  },
  breaks: ({ slots }) => [["forbiddenUnits", { blocks: {}, slots }]],
  tagsNotOverlapping(params, project) {
    const tags = tagsInUse(project, params.tags);
    return tags.length > 1 ? [["tagsNotOverlapping", { tags }]] : [];
  },
  roomUnavailable: ({ rooms, slots }) => rooms.map((room) => ["roomUnavailable", { rooms: [room], slots }]),
  homeRooms: ({ who, rooms }, project) =>
    who.id === null ? eachRow(who, project).map((each) => ["homeRooms", { who: each, rooms }]) : null,
  consecutive: (params, project) => singlePairs(params, project).map((pair) => ["consecutive", pair]),
  ordered({ first, second, sameDayOnly }, project) {
    const [earlier, later] = [first, second].map((selector) => viewOf(project).select(selector));
    const asSets = !sameDayOnly && !earlier.some((block) => later.includes(block));
    const pairs = asSets
      ? [{ first: listOf(earlier), second: listOf(later) }]
      : singlePairs({ first, second }, project);
    return pairs.map((pair) => ["ordered", { ...pair, sameDayOnly }]);
  },
  minUnitsDaily: (params, { settings }) =>
    params.allowEmptyDays || params.who.of === "groups" || params.tag !== null
      ? null
      : [
          ["minUnitsDaily", { ...params, allowEmptyDays: true }],
          ["minDays", { who: params.who, days: settings.cycles }],
        ],
  maxUnitsInInterval({ who, from, to, units }, project, must) {
    const { settings } = project;
    const length = Math.min(to + 1, settings.unitsPerCycle) - from;
    const days = Array.from({ length: settings.cycles }, (_, cycle) =>
      Array.from({ length }, (_, index) => slotOf(settings, cycle, from + index)),
    );
    const people = viewOf(project).people(who);
    return must
      ? people.flatMap(({ blocks }) =>
          days.map((slots): Restated => ["maxOccupiedUnits", { blocks: listOf(blocks), slots, units }]),
        )
      : null;
  },
};

/** The rule once for each set that it compares, or once for each block, naming the blocks outright. */
function byListedBlocks(rule: Rule, project: Project): Rule[] | null {
  const field = kindOf(rule).fields.blocks;
  if (field?.type !== "blocks") return null;
  const selector = rule.params.blocks as Selector;
  const plan = viewOf(project);
  const sets = field.inSets ? plan.sets(selector).filter((set) => set.length >= fewestBlocks(rule)) : null;
  const alreadyListed = sets
    ? sets.length === 1 && sets[0].length === listedBlocks(selector)?.length
    : isOneBlock(selector);
  if (alreadyListed) return null;
  return (sets ?? plan.select(selector).map((block) => [block])).map((blocks) => ({
    ...rule,
    params: { ...rule.params, blocks: listOf(blocks) },
  }));
}

/** FET refuses a constraint that concerns fewer activities than this. */
export function fewestBlocks(rule: Rule): number {
  const { category, fields } = kindOf(rule);
  return category === "load" || !(fields.blocks?.type === "blocks" && fields.blocks.inSets) ? 1 : 2;
}

/** Null if the rule is as simple as it gets. */
export function simplerRules(rule: Rule, project: Project): Rule[] | null {
  const restate = RESTATED[rule.kind as KindName];
  if (!restate) return byListedBlocks(rule, project);
  const restated = restate(rule.params as never, project, rule.must);
  return restated?.map(([kind, params]) => ({ ...rule, kind, params })) ?? null;
}
