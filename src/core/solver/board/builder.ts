import { entry } from "../../model/lookup.ts";
import type { Block } from "../../model/project.ts";
import type { Person, PlanView } from "../../rules/plan-view.ts";
import { closedUnits, type DayMeasure } from "../../rules/shapes/day-rule.ts";
import type { RoomMeasure } from "../../rules/shapes/room-rule.ts";
import type { Source } from "../../rules/violation.ts";
import type { Tie } from "./board.ts";
import { DayScores, DayTerm } from "./day-term.ts";
import { type PairForm, Piece, type Price, type RoomTrack, Track } from "./piece.ts";
import type { Term } from "./term.ts";

export interface RoomRule extends Price {
  key: string;
  measure: RoomMeasure;
}

/** What the rules of a project put together, and the caches that let equal things be shared. */
export class Builder {
  readonly plan: PlanView;
  readonly cycles: number;
  readonly slots: number;
  readonly pieces: Piece[];
  readonly rooms: RoomTrack[];
  readonly tracks: Track[] = [];
  readonly terms: Term[] = [];
  readonly ties: Tie[] = [];
  readonly roomRules = new Map<Piece, RoomRule[]>();
  readonly pairForms = new Map<string, PairForm>();
  readonly dayScores = new Map<string, DayScores>();
  readonly dayTerms = new Map<string, DayTerm>();
  readonly links = new Set<string>();
  startRuleCount = 0;
  private readonly byBlock: Map<Block, Piece>;
  private readonly labels = new Map<string, Int32Array>();
  private readonly trackKeys = new Map<string, Track>();
  private readonly personTracks = new Map<Person, Track>();

  constructor(plan: PlanView, cycles: number) {
    const { project } = plan;
    this.plan = plan;
    this.cycles = cycles;
    this.slots = cycles * plan.units;
    this.pieces = plan.blocks.map(
      (block, index) => new Piece(index, block, plan.holdOf(block), project.settings.breakBlocksRoom),
    );
    this.byBlock = new Map(this.pieces.map((piece) => [piece.block, piece]));
    const indexes = new Map(project.rooms.map((room, index) => [room.id, index]));
    this.rooms = project.rooms.map((room, index) => ({
      id: room.id,
      index,
      base: 0,
      closed: null,
      slotCost: null,
      sets: room.sets.map((set) => set.flatMap((id) => indexes.get(id) ?? [])),
    }));
    for (const [index, room] of project.rooms.entries()) this.closeRoom(this.rooms[index], room.reserved);
  }

  pieceOf = (block: Block): Piece => this.byBlock.get(block) as Piece;

  closeRoom(room: RoomTrack, slots: readonly number[]): void {
    for (const slot of slots) {
      room.closed ??= new Uint8Array(this.slots);
      room.closed[slot] = 1;
    }
  }

  addTrack(blocks: readonly Block[], source: Source): Track {
    const track = new Track(this.tracks.length, source);
    for (const block of blocks) {
      const piece = this.pieceOf(block);
      piece.tracks.push(track);
      track.pieces.push(piece);
    }
    this.tracks.push(track);
    return track;
  }

  /** `shape` is equal for measures that score alike, which then share what they have worked out. */
  addDayTerm(track: Track, price: Price, measure: DayMeasure, shape: string): DayTerm {
    const { units } = this.plan;
    const scoresFor = (closed: Uint8Array) =>
      entry(this.dayScores, `${shape} ${closed.join("")}`, () => new DayScores(measure, closed));
    const open = scoresFor(new Uint8Array(units));
    const varies = measure.usesClosed && track.closed.size > 0;
    const scorers = Array.from({ length: this.cycles }, (_, cycle) =>
      varies ? scoresFor(closedUnits(track.closed, cycle, units)) : open,
    );
    const labels = measure.label ? entry(this.labels, shape, () => new Int32Array(this.pieces.length)) : null;
    const term = new DayTerm(track, price, measure, scorers, units, labels);
    if (track.dayTerms.length === 0) for (const piece of track.pieces) piece.dayTracks.push(track);
    track.dayTerms.push(term);
    return term;
  }

  /** The track of a person, or of some of their blocks. People who cannot be told apart share one. */
  trackOf(person: Person, blocks = person.blocks): Track {
    const whole = blocks.length === person.blocks.length;
    const find = () => {
      const key = `${person.table} ${blocks.map((block) => block.id)} ${[...person.closed].sort()}`;
      const track = entry(this.trackKeys, key, () => this.addTrack(blocks, { type: "clash" }));
      track.held = person.table === "groups";
      track.closed = person.closed;
      if (whole) track.resources.push({ table: person.table, id: person.id });
      return track;
    };
    return whole ? entry(this.personTracks, person, find) : find();
  }
}
