/** The tables of the plan workbook, in the order of its sheets. Each can also be a CSV file. */
export const TABLE_KEYS = [
  "settings",
  "tasks",
  "groups",
  "rooms",
  "lessons",
  "conditions",
  "reservations",
  "units",
  "cycles",
  "placements",
  "groupDetails",
  "roomDetails",
  "teachers",
  "tags",
  "lists",
  "holidays",
  "rules",
] as const;
export type TableKey = (typeof TABLE_KEYS)[number];
