import { LAUNCHER, runCli } from "../tests/support/cli.ts";

const TELL_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error("kB",process.resourceUsage().maxRSS))';

/** Runs the built command line, and tells how long it took and the most memory that it held. */
export async function measuredRun(args: string[], folder?: string) {
  const began = performance.now();
  const command = [process.execPath, "--import", TELL_MEMORY, LAUNCHER];
  const { status, stdout, stderr } = await runCli(args, { command, folder });
  if (status !== 0) throw new Error(stderr);
  return {
    stdout,
    seconds: (performance.now() - began) / 1000,
    megabytes: Number(/kB (\d+)/.exec(stderr)?.[1]) / 1024,
  };
}
