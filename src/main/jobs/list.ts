/** Work that runs in a worker thread. Each is a function `(input, hooks: JobHooks<Progress>) => result`, loaded when used. */
export const JOBS = {
  explain: async () => (await import("./explain-job.ts")).explainJob,
  makeRoom: async () => (await import("./make-room-job.ts")).makeRoomJob,
  import: async () => (await import("../files/import-files.ts")).readImport,
  publish: async () => (await import("../formats/export/index.ts")).exportPlan,
  typefaces: async () => (await import("../formats/export/canvas.ts")).typefaces,
  meetings: async () => (await import("./meetings-job.ts")).meetingsJob,
  meetingCalendars: async () => (await import("../formats/meetings/export.ts")).exportCalendars,
  meetingResult: async () => (await import("../formats/meetings/export.ts")).exportResult,
  meetingTables: async () => (await import("../formats/meetings/export.ts")).exportTables,
  read: async () => (await import("../files/project-files.ts")).readProjectSource,
  solve: async () => (await import("./solve-job.ts")).solveJob,
  write: async () => (await import("../files/project-files.ts")).exportProject,
  writeTable: async () => (await import("../files/import-files.ts")).exportTable,
};

export type JobName = keyof typeof JOBS;
