import { afterEach, expect, test, vi } from "vitest";
import { exampleSchool } from "../../src/core/examples/school.ts";
import { readProjectSource } from "../../src/main/files/project-files.ts";
import { lanesThatFit, solveInLanes } from "../../src/main/jobs/lanes.ts";
import { runJob } from "../../src/main/jobs/run-job.ts";

const project = exampleSchool();
const options = { method: "sorted", seed: 1, deadline: Number.MAX_SAFE_INTEGER };
const plan = (fields) => ({ blocks: 9, placed: 9, soft: 0, lead: 0, placements: [], final: false, ...fields });
const untilLeft =
  (solution) =>
  (_, { abandon, onProgress }) => {
    onProgress(solution);
    return new Promise((_, reject) => abandon.addEventListener("abort", () => reject(abandon.reason)));
  };

afterEach(() => vi.restoreAllMocks());

test("a worker that crashes is survived, and only if all do is it an error", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const sound = (input, control) => runJob("solve", input, control);
  const crashing = (input, control) => sound({ ...input, project: { ...project, settings: null } }, control);
  expect((await solveInLanes(project, options, {}, [crashing, sound])).placed).toBeGreaterThan(0);
  expect(logged).toHaveBeenCalledOnce();
  await expect(solveInLanes(project, options, {}, [crashing])).rejects.toThrow(/null/);

  const crashingLate = async (_, { onProgress }) => {
    onProgress(plan({ soft: 3 }));
    throw new Error("Out of luck");
  };
  expect(await solveInLanes(project, options, {}, [crashingLate])).toEqual(plan({ soft: 3 }));
});

test("a stop reaches a worker through shared memory", async () => {
  const faculty = await readProjectSource({ example: "faculty.xlsx" });
  const solution = await runJob("solve", { project: faculty.project, options }, { signal: AbortSignal.abort() });
  expect(solution.placed).toBeLessThan(solution.blocks / 2);
});

test("each lane gets the options whole, progress only improves, and the best plan wins", async () => {
  const given = [];
  const lane =
    (soft) =>
    async (input, { onProgress }) => {
      given.push(input.options);
      onProgress(plan({ soft: soft + 1 }));
      return plan({ soft });
    };
  const shown = [];
  const onProgress = ({ soft }) => shown.push(soft);
  const best = await solveInLanes(project, { ...options, extra: 1 }, { onProgress }, [lane(5), lane(7), lane(2)]);
  expect(given).toEqual([0, 1, 2].map((index) => ({ ...options, extra: 1, lane: index })));
  expect([shown, best.soft]).toEqual([[6, 3], 2]);
});

test("a final plan, or a complete one when the first will do, stops the other lanes", async () => {
  const others = untilLeft(plan({ placed: 8 }));
  expect((await solveInLanes(project, options, {}, [others, async () => plan({ final: true })])).final).toBe(true);
  expect((await solveInLanes(project, { ...options, first: true }, {}, [others, async () => plan({})])).placed).toBe(9);
});

test("a lane that is slow to stop is left, and its last report stands", async () => {
  const logged = vi.spyOn(console, "error");
  const stop = new AbortController();
  const solving = solveInLanes(project, options, { signal: stop.signal }, [untilLeft(plan({ soft: 4 }))]);
  stop.abort();
  expect(await solving).toEqual(plan({ soft: 4 }));
  expect(logged).not.toHaveBeenCalled();

  const leave = new AbortController();
  const running = runJob("solve", { project, options }, { abandon: leave.signal });
  leave.abort(new Error("Left"));
  await expect(running).rejects.toThrow("Left");
});

test("a large project gets fewer lanes on a small computer, but always one", () => {
  const large = { ...project, blocks: new Array(60_000) };
  expect([8e9, 1e8].map((memory) => lanesThatFit(large, memory))).toEqual([9, 1]);
});
