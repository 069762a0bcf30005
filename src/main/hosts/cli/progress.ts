const BAR_WIDTH = 20;
const LOG_EVERY_MS = 5000;

export interface ProgressLine {
  /** The share is from 0 to 1. */
  show(share: number, text: string): void;
  clear(): void;
}

/** Progress on standard error: a bar that redraws itself on a terminal, and a line now and then in a log. */
export function progressLine(): ProgressLine {
  let logged = 0;
  return {
    show(share, text) {
      const { stderr } = process;
      if (stderr.isTTY) {
        const bar = "█".repeat(Math.round(Math.min(1, Math.max(0, share)) * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
        stderr.write(`\r${`${bar} ${text}`.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
      } else if (Date.now() - logged >= LOG_EVERY_MS) {
        logged = Date.now();
        stderr.write(`${text}\n`);
      }
    },
    clear() {
      if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
    },
  };
}
