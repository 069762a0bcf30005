import type { Database } from "better-sqlite3";

/** "Hora" in ASCII. */
export const APPLICATION_ID = 0x486f7261;

const NAMED = "id INTEGER PRIMARY KEY, position INTEGER NOT NULL, name TEXT NOT NULL, note TEXT NOT NULL, picture TEXT";

/** The n-th takes a file from format n to n + 1. Once released, a migration never changes. */
const MIGRATIONS = [
  `CREATE TABLE tasks (${NAMED}, duration INTEGER, roomsMin INTEGER, maxSimultaneous INTEGER, firstGroup INTEGER,
     lastGroup INTEGER, earliestStart INTEGER, breakAfter INTEGER, colour TEXT, necessaryRooms TEXT,
     possibleRooms TEXT) STRICT;
   CREATE TABLE "groups" (${NAMED}, parts TEXT, size INTEGER, reserved TEXT) STRICT;
   CREATE TABLE rooms (${NAMED}, capacity INTEGER, building TEXT, sets TEXT, reserved TEXT) STRICT;
   CREATE TABLE teachers (${NAMED}, reserved TEXT) STRICT;
   CREATE TABLE tags (${NAMED}) STRICT;
   CREATE TABLE conditions (${NAMED}, kind TEXT, tasks TEXT) STRICT;
   CREATE TABLE lists (${NAMED}, tasks TEXT) STRICT;
   CREATE TABLE blocks (id INTEGER PRIMARY KEY, task INTEGER NOT NULL, "groups" TEXT NOT NULL, teachers TEXT NOT NULL,
     tags TEXT NOT NULL, duration INTEGER NOT NULL, start INTEGER, rooms TEXT NOT NULL, locked INTEGER NOT NULL,
     enabled INTEGER NOT NULL, breakDropped INTEGER NOT NULL, size INTEGER, lesson INTEGER, note TEXT NOT NULL,
     CHECK (id >= 0 AND duration >= 0 AND start >= 0 AND size >= 0 AND lesson >= 0)) STRICT;
   CREATE TABLE rules (id INTEGER PRIMARY KEY, kind TEXT, enabled INTEGER, must INTEGER, weight TEXT, params TEXT,
     note TEXT) STRICT;
   CREATE TABLE pictures (id INTEGER PRIMARY KEY, name TEXT, mime TEXT, base64 TEXT) STRICT;
   CREATE TABLE documents (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
   CREATE TABLE history (id INTEGER PRIMARY KEY, undone INTEGER NOT NULL, label TEXT NOT NULL,
     patch BLOB NOT NULL) STRICT;
   CREATE TABLE versions (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, savedAt TEXT NOT NULL,
     blocks INTEGER NOT NULL, placed INTEGER NOT NULL, project BLOB NOT NULL) STRICT;`,
];

export const FORMAT_VERSION = MIGRATIONS.length;

export function migrate(db: Database): void {
  const version = db.pragma("user_version", { simple: true }) as number;
  if (version >= FORMAT_VERSION) return;
  db.transaction(() => {
    for (const migration of MIGRATIONS.slice(version)) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${FORMAT_VERSION}`);
  })();
}
