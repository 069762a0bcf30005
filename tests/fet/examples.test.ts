import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { roundTrip } from "./round-trip.ts";
import { EXAMPLES } from "./support.ts";

// `npm run bench fet-files` takes all of them.
const SAMPLE = EXAMPLES.filter((_, index) => index % 6 === 2);

describe.skipIf(EXAMPLES.length === 0)("FET's examples", () => {
  test.each(SAMPLE.map((path) => [basename(path), path]))("%s means the same once written", async (_, path) => {
    const { before, after, notes } = await roundTrip(path);
    expect(before.notUnderstood).toBe(0);
    expect(notes).toEqual([]);
    expect(after).toEqual(before);
  });
});
