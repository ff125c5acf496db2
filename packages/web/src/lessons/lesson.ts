/** A change to a step's scene that is worth a button. */
export interface Experiment {
  label: string;
  /** Texts by scene key. An empty one removes its key. */
  changes: Record<string, string>;
}

export interface LessonStep {
  title: string;
  /** A sentence or two about what the scene shows. */
  text: string;
  scene: { kind: string } & Record<string, string>;
  experiments?: Experiment[];
  /** An animation of the scene's kind, and the label of the button that plays it. */
  film?: { label: string; animation: string };
}

export interface Lesson {
  /** What it sets out to answer. */
  question: string;
  steps: LessonStep[];
}

/** Experiments that each give one key another value, from those values by label. */
export const varying = (key: string, values: Record<string, string>): Experiment[] =>
  Object.entries(values).map(([label, value]) => ({ label, changes: { [key]: value } }));
