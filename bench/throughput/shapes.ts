/** A system under test. Every step adds one to what it is given, so a result counts the steps that really ran. */
export interface System {
  /** Each gives a function that executes one run, so that building a graph is not timed. */
  chain(length: number): (runId: string) => Promise<number>;
  fanOut(width: number): (runId: string) => Promise<number>;
  close(): Promise<void>;
}

export interface Shape {
  name: string;
  /** The steps of one run. */
  steps: number;
  runsAtOnce: number;
  kind: 'chain' | 'fanOut';
}

export const SHAPES: Shape[] = [
  { name: 'Chain of 100', kind: 'chain', steps: 100, runsAtOnce: 1 },
  { name: 'Chain of 1,000', kind: 'chain', steps: 1000, runsAtOnce: 1 },
  { name: 'Fan-out of 1,000', kind: 'fanOut', steps: 1000, runsAtOnce: 1 },
  { name: '200 runs of 5 at once', kind: 'chain', steps: 5, runsAtOnce: 200 },
];
