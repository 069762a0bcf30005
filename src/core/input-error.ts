/** A fault in what the user gave us. Each line is translated, names the place and the cause, and is shown as it is. */
export class InputError extends Error {
  override name = "InputError";
  readonly faults: readonly string[];

  constructor(faults: string | readonly string[]) {
    const lines = typeof faults === "string" ? [faults] : faults;
    super(lines.join("\n"));
    this.faults = lines;
  }
}
