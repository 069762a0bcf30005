import fc from "fast-check";
import { expect, test } from "vitest";
import { applyPatch } from "../../src/core/edits/patch.ts";
import { placeBlocks } from "../../src/core/edits/place-blocks.ts";
import { InputError } from "../../src/core/input-error.ts";
import { TABLES } from "../../src/core/model/project.ts";
import { rowSchemas, settingsSchema } from "../../src/core/model/schema.ts";
import { checkPlan } from "../../src/core/rules/check.ts";
import { solve } from "../../src/core/solver/solve.ts";
import { readAnswer, readProject, writeProject } from "../../src/main/formats/index.ts";
import { fixture, readText, SCHOOL } from "./support.ts";

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const listing = (tag, count) =>
  SCHOOL.replace(`</${tag}s_List>`, `${many(count, (index) => `<${tag}><Name>n${index}</Name></${tag}>`)}$&`);

test.each([
  ["an empty file", "", "school.fet is not a FET data file."],
  ["another kind of file", "<html></html>", "school.fet is not a FET data file."],
  ["an answer", "<Activities_Timetable/>", "is a FET timetable"],
  ["entities", `<!DOCTYPE fet [<!ENTITY a "b">]>\n<fet>&a;</fet>`, "line 1: The file declares XML entities"],
  ["extreme nesting", `<fet>${"<a>".repeat(100_000)}`, "nested more than 32 deep"],
  ["two files in one", SCHOOL + SCHOOL, "goes on after its end"],
  ["a bare ampersand", SCHOOL.replace("&amp;", "&"), "line 21: “&” is not valid XML"],
  ["a wrong closing tag", SCHOOL.replace("Ray</Name>", "Ray</Nom>"), "line 28: <Name> is closed by </Nom>."],
  ["an unknown name", SCHOOL.replace("<Teacher>Ray<", "<Teacher>Roy<"), "line 58: There is no teacher called “Roy”."],
  ["a name twice", SCHOOL.replace("<Name>Right", "<Name>1A"), "line 44: “1A” is listed twice."],
  ["an id twice", SCHOOL.replace("<Id>2", "<Id>1"), "line 53: Activity 1 is listed twice."],
  ["a fraction", SCHOOL.replace("<Duration>2", "<Duration>1.5"), "<Duration> must be a whole number, 1 or more"],
  ["a weight over 100", SCHOOL.replace("97.5", "975"), "from 0 to 100, but this one is “975”"],
  ["a missing field", SCHOOL.replace("<MinDays>1</MinDays>", ""), "has no <MinDays>"],
  ["no activities list", SCHOOL.replace(/<Activities_List>.*<\/Activities_List>/s, ""), "has no <Activities_List>"],
  ["too many hours", listing("Hour", 93), "limit of 96 units per cycle"],
  ["too many days", listing("Day", 2498), "limit of 10,000 units"],
  ["too many teachers", listing("Teacher", 4999), "limit of 5,000 teachers"],
  ["too many activities", `<fet>${"<Activity></Activity>".repeat(250_001)}`, "limit of 250,000 blocks"],
  ["too many rooms", listing("Room", 1998), "limit of 2,000 rooms"],
])("%s is refused with its cause", async (_, text, message) => {
  await expect(readText(text)).rejects.toThrow(message);
});

test.each(["school.fet", "faculty.ctt"])("%s is refused wherever it is cut short", async (name) => {
  const bytes = Buffer.from(fixture(name).trimEnd());
  for (let length = 0; length < bytes.length; length += 1 + Math.floor(bytes.length / 500)) {
    await expect(readProject(name, bytes.subarray(0, length))).rejects.toThrow(InputError);
  }
});

const JUNK = ["", "0", "-1", "99", "1e9", "<", ">", "&", "\0", "\n", "<a>", "<!--", "__proto__", "constructor"];
const changes = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(), fc.constantFrom(...JUNK))), {
  minLength: 1,
  maxLength: 3,
});

/** Replaces some words and whole elements with junk, or with others of the file. */
function damaged(text, chosen) {
  const pieces = text.split(chosen[0][0] % 2 ? /(<\w+>[^<]*<\/\w+>|\n)/ : /(<[^>]*>|\s+)/).filter(Boolean);
  for (const [at, by] of chosen) {
    pieces[(at >> 1) % pieces.length] = typeof by === "string" ? by : pieces[by % pieces.length];
  }
  return Buffer.from(pieces.join(""));
}

async function cleanly(work) {
  try {
    const project = await work();
    settingsSchema.parse(project.settings);
    for (const table of TABLES) for (const row of project[table]) rowSchemas[table].parse(row);
    checkPlan(placed(project));
  } catch (error) {
    if (!(error instanceof InputError) || error.message.includes("\n")) throw error;
  }
}

const placed = (project) =>
  applyPatch(
    project,
    placeBlocks(project, solve(project, { method: "order", seed: 1, deadline: Infinity }).placements),
  );

test.each([
  ["school.fet", "a.xml"],
  ["faculty.ctt", "a.sol"],
])("damage to %s or %s gives a sound project or a one-line message", async (name, answerName) => {
  const text = fixture(name);
  const { project } = await readProject(name, Buffer.from(text));
  const answer = Buffer.from((await writeProject(placed(project), answerName)).bytes).toString();
  await fc.assert(
    fc.asyncProperty(changes, async (chosen) => {
      await cleanly(async () => (await readProject(name, damaged(text, chosen))).project);
      await cleanly(async () => applyPatch(project, await readAnswer(project, answerName, damaged(answer, chosen))));
    }),
    { seed: 1, numRuns: 1500 },
  );
});
