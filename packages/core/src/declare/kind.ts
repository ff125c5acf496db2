import type { PaletteName } from "../colour/palettes.ts";
import type { Facts } from "../facts.ts";
import { type Context, type Figure, kept } from "../figure/figure.ts";
import type { PictureValues } from "../figure/page.ts";
import type { Settings } from "../settings.ts";
import type { Controls } from "./controls.ts";
import { diveInto, diveSteps } from "./dive.ts";
import type { Parameters, Values } from "./parameter.ts";
import { pictureParameters } from "./picture.ts";
import type { Play } from "./play.ts";

/** A moment of an animation that means something of its own, such as a bounce or a level. */
export interface Step {
  /** From 0 to 1. */
  time: number;
  name: string;
}

interface Declaration<Name extends string, Declared extends Parameters, Options> {
  name: Name;
  title: string;
  /** What is shown, and what to try. */
  about: string;
  palette: PaletteName;
  parameters: Declared;
  /** Without this, every field is a main one. */
  controls?: Controls<(keyof Declared & string) | "palette", Options>;
  plays?: Play[];
  /** By name. The gallery, `fractaloom list`, the help's examples and the snapshot tests all come from these. */
  presets: Record<string, { title: string; scene: Settings }>;
  /** Describes the picture. This should be quick: the work is done when its layers are read. */
  figure(options: Options, context: Context): Figure;
  info(options: Options, context: Context): Facts;
  /** By name: the keys that change, at a time from 0 to 1. All its frames have one view, so `kept` may depend on that. */
  animations?: Record<string, (options: Options, time: number, context: Context) => Settings>;
  /** The animations whose last picture is their first. A film leaves it out. */
  cycles?: string[];
  /** The keys that give the figure detail without end, if any do. A kind that has this has the animation `loop`. */
  endless?(options: Options, context: Context): Settings | undefined;
  /** The values that the kind chooses where the scene gives none, and that a film must hold or start from. */
  chosen?(options: Options, context: Context): Settings;
  /** By animation: its steps in order of time, a few hundred at most. */
  steps?: Record<string, (options: Options, context: Context) => Step[]>;
}

export type Options<Declared extends Parameters> = Values<Declared> & PictureValues;

export type Kind<Name extends string = string, Declared extends Parameters = Parameters> = Declaration<
  Name,
  Declared,
  PictureValues
>;

/** The engine makes a loop from a figure's fixed points. */
export const animationsOf = ({ animations = {}, endless }: Kind): string[] => [
  ...Object.keys(animations),
  ...(endless ? ["loop"] : []),
];

/** The dive comes last, since a kind's first animation is its default. */
function withDive<Declared extends Kind>(kind: Declared): Declared {
  const animations: Kind["animations"] = {
    ...kind.animations,
    dive: (options, time, context) => kept(context, "dive", () => diveInto(kind.figure(options, context)))(time),
  };
  const steps: Kind["steps"] = {
    ...kind.steps,
    dive: (options, context) => diveSteps(kind.figure(options, context)),
  };
  return { ...kind, animations, steps };
}

/** Declares a family of pictures, adding the parameters that every picture has. */
export function defineKind<const Name extends string, Declared extends Parameters>(
  declaration: Declaration<Name, Declared, Options<Declared>>,
): Kind<Name, Declared & ReturnType<typeof pictureParameters>> {
  const parameters = { ...declaration.parameters, ...pictureParameters(declaration.palette) };
  // Validation gives a kind the values of its own parameters, so its functions may ask for more than PictureValues.
  const kind = { ...(declaration as unknown as Kind<Name>), parameters };
  return "zoom" in parameters ? withDive(kind) : kind;
}
