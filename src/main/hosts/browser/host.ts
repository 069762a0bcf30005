import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { Backend } from "../../api/backend.ts";
import { codeOf } from "../../files/file-fault.ts";
import { userFolders } from "../../paths.ts";
import { systemLanguage } from "../../system-language.ts";
import { interruption } from "../interrupt.ts";
import { serve } from "./server.ts";

/** Serves the app until the process is told to end, and gives its address. */
export async function startBrowserHost(file: string | undefined, port: number): Promise<string> {
  const backend = await Backend.start({ folders: userFolders(), systemLanguage: systemLanguage() });
  const { server, address } = await serve(backend, port).catch((error) => {
    throw /^(EADDRINUSE|EACCES)$/.test(codeOf(error)) ? new InputError(t("cli.portTaken", { port })) : error;
  });
  interruption().addEventListener("abort", async () => {
    server.close();
    await backend.close();
    process.exit(0);
  });
  if (file !== undefined) await backend.session.open({ path: file });
  return address;
}
