/** One Ctrl+C reaches us both from the terminal and from the launcher. */
const ECHO_MS = 500;
const ORPHAN_LOOK_MS = 100;

/** Set if a launcher on an older Node started us. It makes this file when it is told to end. */
export const STOP_FILE = process.env.HORARIUM_STOP_FILE;
const launcher = process.ppid;

/** A launcher that is killed outright can pass nothing on, and would leave us holding the project. */
export function endIfOrphaned(): void {
  if (STOP_FILE && process.ppid !== launcher) process.kill(process.pid, "SIGKILL");
}

/** Aborted by Ctrl+C or a request to end, so that the command can finish in order. Asking again ends it at once. */
export function interruption(): AbortSignal {
  const stop = new AbortController();
  let first: number | undefined;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      first ??= Date.now();
      if (Date.now() - first > ECHO_MS) process.exit(130);
      stop.abort();
    });
  }
  if (STOP_FILE) setInterval(endIfOrphaned, ORPHAN_LOOK_MS).unref();
  return stop.signal;
}
