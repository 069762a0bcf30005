/** Work that runs in a worker thread. Each is a function `(input, hooks: JobHooks<Progress>) => result`, loaded when used. */
export const JOBS = {
  read: async () => (await import("../files/project-files.ts")).readProjectSource,
  solve: async () => (await import("./solve-job.ts")).solveJob,
  write: async () => (await import("../files/project-files.ts")).exportProject,
};

export type JobName = keyof typeof JOBS;
