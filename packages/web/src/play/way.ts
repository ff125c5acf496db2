import type { Location, Play } from "@fractaloom/core";
import type { ComponentType } from "preact";

export type PlayOf<Name extends Play["way"]> = Extract<Play, { way: Name }>;

/** The places on the page where a way to play may show something. */
export type Part =
  /** Over the picture, in its pixels. */
  | "Marks"
  /** On the stage, next to the picture. */
  | "Beside"
  /** Among the stage's invitations. */
  | "Button"
  /** At the head of the controls. */
  | "Section"
  /** Under the field of the play's `key`. */
  | "Field";

/** How the explorer carries out one of the ways to play that kinds declare. */
export type Way<Name extends Play["way"]> = { [Place in Part]?: ComponentType<{ play: PlayOf<Name> }> } & {
  /** The picture was clicked, or Enter was pressed on it. */
  tap?(play: PlayOf<Name>, location: Location): void;
};
