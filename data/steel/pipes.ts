// Paulsen's concrete-filled pipes, as printed.

export interface Pipe {
  readonly label: string;
  readonly wall: "light" | "heavy";
  /** Outside, in. */
  readonly diameter: number;
  /** Filled, lb/ft. */
  readonly weight: number;
  /** Areas, in². */
  readonly steel: number;
  readonly concrete: number;
}

function pipe(
  size: string,
  wall: Pipe["wall"],
  diameter: number,
  weight: number,
  steel: number,
  concrete: number,
): Pipe {
  return {label: `${size} ${wall}`, wall, diameter, weight, steel, concrete};
}

/** In order of weight. */
export const pipes = {
  "light-3.5": pipe("3 1/2", "light", 3.5, 13, 1.27, 8.35),
  "heavy-3.5": pipe("3 1/2", "heavy", 3.5, 15, 2.23, 7.39),
  "light-4": pipe("4", "light", 4, 17, 1.63, 10.94),
  "heavy-4": pipe("4", "heavy", 4, 20, 2.68, 9.89),
  "heavy-4.5": pipe("4 1/2", "heavy", 4.5, 24, 3.17, 12.73),
  "heavy-5": pipe("5", "heavy", 5, 29, 3.69, 15.95),
  "heavy-5.5": pipe("5 1/2", "heavy", 5.5, 36, 4.3, 20.01),
  "heavy-6.625": pipe("6 5/8", "heavy", 6.625, 49, 5.58, 28.89),
  "heavy-7.625": pipe("7 5/8", "heavy", 7.625, 64, 6.92, 38.74),
  "heavy-8.625": pipe("8 5/8", "heavy", 8.625, 81, 8.4, 50.03),
  "heavy-9.625": pipe("9 5/8", "heavy", 9.625, 100, 9.97, 62.79),
  "heavy-10.75": pipe("10 3/4", "heavy", 10.75, 123, 11.91, 78.86),
  "heavy-12.75": pipe("12 3/4", "heavy", 12.75, 169, 14.58, 113.1),
};

export type PipeName = keyof typeof pipes;
export const pipeNames = Object.keys(pipes) as PipeName[];
