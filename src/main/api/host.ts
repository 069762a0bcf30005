import { z } from "zod";
import { type HostApi, MENU_ROLES } from "../../core/api/host.ts";
import { t } from "../../core/i18n/index.ts";
import { InputError } from "../../core/input-error.ts";
import type { Context, Desktop, Handlers } from "./handler.ts";

function desktopOf({ desktop }: Context): Desktop {
  if (!desktop) throw new InputError(t("app.desktopOnly"));
  return desktop;
}

const label = z.string();
const menuItem = z.union([
  z.literal("separator"),
  z.object({
    action: z.string(),
    label,
    shortcut: z.string().optional(),
    enabled: z.boolean().optional(),
    checked: z.boolean().optional(),
  }),
  z.object({ role: z.enum(MENU_ROLES), label }),
]);

export const hostHandlers: Handlers<HostApi> = {
  "host.choose": {
    input: z.object({
      mode: z.enum(["open", "save", "folder"]),
      title: z.string(),
      filters: z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })).optional(),
      defaultPath: z.string().optional(),
    }),
    run: (request, context) => desktopOf(context).choose(request),
  },
  "host.setMenus": {
    input: z.object({ menus: z.array(z.object({ label, items: z.array(menuItem) })) }),
    run: ({ menus }, context) => desktopOf(context).setMenus(menus),
  },
  "host.print": {
    input: z.object({ width: z.number().positive(), height: z.number().positive(), landscape: z.boolean() }),
    run: (request, context) => desktopOf(context).print(request),
  },
};
