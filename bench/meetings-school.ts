// A made-up school of any size, drawn like the examples: teams of 4 to 9, most of them weekly.

import { paletteColour } from "../src/core/model/create.ts";
import type { MeetingsDocument } from "../src/core/model/documents/meetings.ts";
import { Random } from "../src/core/solver/random.ts";

/** The school year, the holidays and the mix of working hours are the model's. */
export function generatedSchool(model: MeetingsDocument, teachers: number, teams: number, seed = 1): MeetingsDocument {
  const random = new Random(seed);
  const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)];
  const ids = Array.from({ length: teachers }, (_, index) => String(index + 1));
  const workingDay = () =>
    pick(model.people)
      .hours.slice(2 * random.below(5))
      .slice(0, 2);
  const people = ids.map((id) => ({ id, name: `Docent ${id}`, hours: [0, 1, 2, 3, 4].flatMap(workingDay) }));
  const someone = (count: number) => random.shuffle([...ids]).slice(0, count);
  let key = 0;
  const copies = <Row extends { name: string; members: string[] }>(rows: readonly Row[]) =>
    Array.from({ length: Math.round((rows.length * teams) / model.teams.length) }, (_, index) => {
      const row = rows[index % rows.length];
      return {
        ...row,
        key: ++key,
        name: `${row.name} ${index + 1}`,
        colour: paletteColour(key),
        members: someone(row.members.length),
      };
    });
  const choices = () => {
    const [firstChoice, secondChoice] = random.shuffle([0, 1, 2, 3, 4]);
    return { firstChoice, secondChoice };
  };
  const presentFor = ({ members, weekday, start }: MeetingsDocument["fixed"][number]) => {
    const present = people.filter(({ hours }) => {
      const [arrival, departure] = hours.slice(2 * Number(weekday));
      return arrival !== null && arrival <= Number(start) && Number(start) + 60 <= Number(departure);
    });
    return random.shuffle(present.map(({ id }) => id)).slice(0, members.length);
  };
  return {
    ...model,
    people,
    teams: copies(model.teams).map((team) => ({ ...team, ...choices() })),
    fixed: copies(model.fixed).map((series) => ({ ...series, members: presentFor(series) })),
    oneOffs: copies(model.oneOffs),
  };
}
