import { nextId, rowOf } from "../../model/lookup.ts";
import type { Id, NamedTable, Picture, Project, Tag } from "../../model/project.ts";
import { applyPatch, diffProjects, type Patch } from "../patch.ts";
import { withoutLostPictures } from "./remove.ts";

export type PictureSide = NonNullable<Tag["picture"]>["side"];

const rowsOf = (project: Project, table: NamedTable, ids: readonly Id[]) =>
  ids.map((id) => rowOf<Tag>(project[table], id));

/** Gives the rows one picture, stored once, or takes theirs away. */
export function setPicture(
  project: Project,
  table: NamedTable,
  ids: readonly Id[],
  picture: Omit<Picture, "id"> | null,
): Patch {
  const id = nextId(project.pictures);
  const put = rowsOf(project, table, ids).map((row) => ({
    ...row,
    picture: picture && { id, side: row.picture?.side ?? "left" },
  }));
  const pictures = { put: picture && put.length > 0 ? [{ ...picture, id }] : [] };
  return diffProjects(project, withoutLostPictures(project, applyPatch(project, { [table]: { put }, pictures })));
}

export function setPictureSide(project: Project, table: NamedTable, ids: readonly Id[], side: PictureSide): Patch {
  const put = rowsOf(project, table, ids).flatMap((row) =>
    row.picture ? { ...row, picture: { ...row.picture, side } } : [],
  );
  return { [table]: { put } };
}
