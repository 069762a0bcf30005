export interface Measure {
  name: string;
  result: number;
  /** Such as "ms" or "MB". */
  unit?: string;
  /** What must be met, and what is aimed at. */
  floor?: number;
  target?: number;
  /** By default less is better. */
  moreIsBetter?: boolean;
}

export type Report = (measure: Measure) => void;

/** The default export of each bench/<area>.ts. `args` are the words after its name on the command line. */
export type Benchmark = (report: Report, args: string[]) => Promise<void>;

/** The value that the given share of the values do not exceed: 0.5 is the median. */
export const percentile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * share) - 1)];
