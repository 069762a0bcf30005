/** A file on disk, one dropped on the page (see `sourceOf` in renderer/backend.ts), or one in resources/examples. */
export type FileSource = { path: string } | { name: string; base64: string } | { example: string };

export interface FolderEntry {
  name: string;
  path: string;
  isFolder: boolean;
  bytes: number;
  /** An ISO time. */
  modifiedAt: string;
}

export interface Folder {
  path: string;
  parent: string | null;
  /** What joins a folder's path and a name on this system. */
  separator: string;
  /** Folders first, then by name. Hidden ones are left out. */
  entries: FolderEntry[];
  /** Starting points for the picker. */
  places: { name: string; path: string }[];
}

export interface FilesApi {
  /** Without a path, the documents folder. Given a file, its folder. */
  "files.list"(input: { path?: string }): Folder;
  "files.makeFolder"(input: { parent: string; name: string }): Folder;
  /** Writes UTF-8, whole or not at all. */
  "files.writeText"(input: { path: string; text: string }): void;
}
