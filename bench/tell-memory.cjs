// Loaded into a measured command. Linux's maxRSS starts from the parent's size, so there the kernel is asked instead.
const { existsSync, readFileSync } = require("node:fs");

const STATUS = "/proc/self/status";

process.on("exit", () => {
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1];
  if (require("node:worker_threads").isMainThread) console.error(`kB ${own || process.resourceUsage().maxRSS}`);
});
