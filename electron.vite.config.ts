import react from "@vitejs/plugin-react";
import { defineConfig } from "electron-vite";

/** With all that they import, these are what `solve` needs for a FET file. One file loads sooner than thirty. */
const SOLVING = /main[\\/](jobs.(lanes|solve-job)|files.project-files|formats.fet.(read|answer))\.ts$/;

export default defineConfig({
  main: {
    build: {
      // Small pure-JavaScript packages are bundled, which spares every start the search through node_modules.
      externalizeDeps: { exclude: ["commander", "i18next", "papaparse", "saxes", "zod"] },
      target: "node22",
      rolldownOptions: {
        input: {
          cli: "src/main/hosts/cli/index.ts",
          desktop: "src/main/hosts/desktop/index.ts",
          worker: "src/main/jobs/worker.ts",
        },
        // CommonJS starts sooner than modules do. Flat, because src/main/paths.ts counts on its depth.
        output: {
          format: "cjs",
          entryFileNames: "[name].cjs",
          chunkFileNames: "[name]-[hash].cjs",
          codeSplitting: { groups: [{ name: "solving", test: SOLVING }] },
        },
      },
    },
  },
  // A sandboxed preload script cannot be an ES module.
  preload: { build: { rolldownOptions: { output: { format: "cjs" } } } },
  renderer: { plugins: [react()], build: { minify: true, chunkSizeWarningLimit: 2000 }, worker: { format: "es" } },
});
