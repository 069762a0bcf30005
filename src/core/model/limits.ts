export const LIMITS = {
  groups: 10_000,
  tasks: 10_000,
  rooms: 2_000,
  teachers: 5_000,
  blocks: 250_000,
  units: 10_000,
  unitsPerCycle: 96,
  rows: 250_000,
  cells: 4_000_000,
  fileBytes: 100 * 1024 * 1024,
  unpackedBytes: 500 * 1024 * 1024,
} as const;
