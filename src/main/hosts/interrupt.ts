/** One Ctrl+C reaches us both from the terminal and from the launcher. */
const ECHO_MS = 500;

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
  return stop.signal;
}
