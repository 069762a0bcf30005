// What can be known of the desktop packages without Electron's binary.
import { existsSync } from "node:fs";
import { getConfig, validateConfiguration } from "app-builder-lib/out/util/config/config.js";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { ensureBuilt } from "../../scripts/build.js";
import { PROJECT_EXTENSION } from "../../src/core/api/project.ts";
import { packagePath } from "../../src/main/paths.ts";

test("electron-builder accepts its configuration, which names files that exist and the project's extension", async () => {
  const config = await getConfig(packagePath(), null, null);
  const validate = (given) => validateConfiguration(given, { isEnabled: false });
  await validate(config);
  await expect(validate({ ...config, nsis: { oneClik: true } })).rejects.toThrow(/nsis/);

  await ensureBuilt();
  expect([config.icon, manifest.main].map((path) => existsSync(packagePath(path)))).toEqual([true, true]);
  expect(config.fileAssociations.map(({ ext }) => ext)).toEqual([PROJECT_EXTENSION]);
  expect(manifest.desktopName).toBe(`${config.appId}.desktop`);
});
