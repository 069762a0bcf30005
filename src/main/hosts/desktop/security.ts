// The window shows our own files under our own scheme, and can go nowhere else.
import { app, protocol, session } from "electron";
import { pageFile } from "../page-files.ts";

const SCHEME = "horarium";
export const PAGE_URL = `${SCHEME}://app/`;

export const isOwnPage = (url: string | undefined): boolean => url?.startsWith(PAGE_URL) === true;

const PERMISSIONS: readonly string[] = ["clipboard-read", "clipboard-sanitized-write"];

/** Must be called before the app is ready. */
export function secureApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on("web-contents-created", (_, contents) => {
    contents.on("will-navigate", (event) => isOwnPage(event.url) || event.preventDefault());
    contents.on("will-attach-webview", (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: "deny" }));
  });
}

/** Must be called once the app is ready. */
export function secureSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = isOwnPage(url) ? await pageFile(new URL(url).pathname.slice(1)) : null;
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionCheckHandler((_, permission) => PERMISSIONS.includes(permission));
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(PERMISSIONS.includes(permission)));
}
