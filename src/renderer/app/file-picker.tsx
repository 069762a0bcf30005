// A browser cannot tell a page where a file lies, so the browser host shows the backend's folders itself.
import { ArrowUp, File, Folder as FolderIcon, FolderPlus } from "lucide-react";
import { type KeyboardEvent, useEffect, useState } from "react";
import type { Folder, FolderEntry } from "../../core/api/files.ts";
import type { ChooseRequest } from "../../core/api/host.ts";
import { formatMoment, t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import { call } from "../backend.ts";
import { confirm, openDialog } from "../state/dialogs.tsx";
import { errorText } from "../state/messages.ts";
import { useProjectState } from "../state/project.ts";
import { Button, Dialog, IconButton, Notice, TextField, VirtualList } from "../ui/index.ts";
import "./file-picker.css";

const SUBMIT_LABELS = { open: "shell.open", save: "shell.save", folder: "shell.chooseThisFolder" } as const;

let lastFolder: string | undefined;

const isAbsolute = (path: string) => /^([\\/]|[a-z]:[\\/])/i.test(path);
const nameIn = (path: string) => path.split(/[\\/]/).at(-1) ?? "";
const folderPart = (path: string) => path.slice(0, path.length - nameIn(path).length);
const join = ({ path, separator }: Folder, name: string) => path + (path.endsWith(separator) ? "" : separator) + name;

function firstFolder({ defaultPath = "", mode }: ChooseRequest): Promise<Folder> {
  const given = isAbsolute(defaultPath) && (mode === "save" ? folderPart(defaultPath) : defaultPath);
  const path = given || (lastFolder ?? useProjectState.getState().file?.path);
  return call("files.list", { path }).catch(() => call("files.list", {}));
}

function NewFolderDialog({ onDone }: { onDone: (name?: string) => void }) {
  const [name, setName] = useState("");
  const submit = { label: t("shell.create"), disabled: !name.trim(), run: () => onDone(name.trim()) };
  return (
    <Dialog size="small" title={t("shell.newFolder")} onClose={onDone} submit={submit}>
      <TextField label={t("shell.name")} value={name} onChange={setName} autoFocus />
    </Dialog>
  );
}

export function FilePicker({ request, onDone }: { request: ChooseRequest; onDone: (path?: string) => void }) {
  const { mode, title, filters = [], defaultPath = "" } = request;
  const [folder, setFolder] = useState<Folder | null>(null);
  const [name, setName] = useState(mode === "save" ? nameIn(defaultPath) : "");
  const [fault, setFault] = useState<string | null>(null);

  useEffect(() => {
    firstFolder(request).then(setFolder, (error) => setFault(errorText(error)));
  }, [request]);

  const extensions = filters.flatMap((filter) => filter.extensions);
  const fits = (file: string) =>
    extensions.length === 0 || extensions.some((end) => end === "*" || file.toLowerCase().endsWith(`.${end}`));
  const entries = folder?.entries.filter((entry) => entry.isFolder || (mode !== "folder" && fits(entry.name))) ?? [];

  function run(work: () => Promise<unknown>) {
    setFault(null);
    work().catch((error) => setFault(errorText(error)));
  }
  const enter = (path: string) => run(async () => setFolder(await call("files.list", { path })));

  function finish(within: Folder, path: string) {
    lastFolder = within.path;
    onDone(path);
  }

  /** What was typed may be a name in this folder or a whole path, of a file or of a folder to go to. */
  async function choose(typed: string) {
    const here = folder ?? (await firstFolder(request));
    if (!typed) return finish(here, here.path);
    const path = isAbsolute(typed) ? typed : join(here, typed);
    const within = await call("files.list", { path: folderPart(path) });
    const find = (wanted: string) =>
      within.entries.find((entry) => entry.name === wanted) ??
      within.entries.find((entry) => entry.name.toLowerCase() === wanted.toLowerCase());
    const found = find(nameIn(path));
    if (found?.isFolder || !nameIn(path)) {
      if (mode === "folder") return finish(within, found?.path ?? within.path);
      setName(mode === "save" ? nameIn(defaultPath) : "");
      return enter(found?.path ?? within.path);
    }
    if (mode === "folder") throw new InputError(t("shell.noSuchFolder", { name: nameIn(path) }));
    if (mode === "open") {
      if (!found) throw new InputError(t("shell.noSuchFile", { name: nameIn(path) }));
      return finish(within, found.path);
    }
    const file = fits(path) ? nameIn(path) : `${nameIn(path)}.${extensions[0]}`;
    const question = {
      title: t("shell.replaceTitle", { name: file }),
      text: t("shell.replaceText"),
      confirmLabel: t("shell.replace"),
      danger: true,
    };
    if (!find(file) || (await confirm(question))) finish(within, join(within, file));
  }

  async function makeFolder() {
    const wanted = await openDialog<string>((close) => <NewFolderDialog onDone={close} />);
    if (wanted && folder) setFolder(await call("files.makeFolder", { parent: folder.path, name: wanted }));
  }

  const row = (entry: FolderEntry) => (
    <button
      type="button"
      className="list-row"
      aria-current={entry.name === name}
      onClick={({ detail }) => {
        // The second click of a double click lands on whatever the opened folder shows there.
        if (detail > 1 && entry.name !== name) return;
        if (entry.isFolder) enter(entry.path);
        else if (detail === 1) setName(entry.name);
        else run(() => choose(entry.name));
      }}
    >
      {entry.isFolder ? <FolderIcon className="folder-icon" aria-hidden /> : <File className="muted" aria-hidden />}
      <span className="grow truncate">{entry.name}</span>
      {!entry.isFolder && <span className="muted small numeric">{formatMoment(entry.modifiedAt)}</span>}
    </button>
  );

  const submit = {
    label: t(SUBMIT_LABELS[mode]),
    disabled: mode !== "folder" && !name.trim(),
    run: () => run(() => choose(name.trim())),
  };
  return (
    <Dialog
      size="large"
      title={title}
      onClose={onDone}
      submit={submit}
      footer={
        mode !== "open" && (
          <Button className="new-folder" variant="ghost" icon={FolderPlus} onClick={() => run(makeFolder)}>
            {t("shell.newFolder")}
          </Button>
        )
      }
    >
      <div className="row">
        <IconButton
          variant="default"
          icon={ArrowUp}
          label={t("shell.folderUp")}
          disabled={!folder?.parent}
          onClick={() => folder?.parent && enter(folder.parent)}
        />
        <TextField
          label={t("shell.folder")}
          hideLabel
          width="100%"
          value={folder?.path ?? ""}
          onCommit={enter}
          onKeyDown={(event: KeyboardEvent) => event.key === "Enter" && event.preventDefault()}
        />
      </div>
      <div className="file-picker card">
        <nav aria-label={t("shell.places")}>
          {folder?.places.map(({ name, path }) => (
            <button
              key={path}
              type="button"
              className="list-row"
              aria-current={path === folder.path}
              onClick={() => enter(path)}
            >
              <span className="truncate">{name}</span>
            </button>
          ))}
        </nav>
        {folder && entries.length === 0 ? (
          <p className="empty-state muted">{t(mode === "folder" ? "shell.noFolders" : "shell.noFiles")}</p>
        ) : (
          <VirtualList key={folder?.path} label={t("shell.files")} items={entries} rowHeight={30}>
            {row}
          </VirtualList>
        )}
      </div>
      <TextField
        label={t(mode === "folder" ? "shell.folderName" : "shell.fileName")}
        hint={extensions.map((end) => `.${end}`).join("  ")}
        value={name}
        onChange={setName}
        autoFocus
      />
      {fault && <Notice tone="error">{fault}</Notice>}
    </Dialog>
  );
}
