// Every way to play, each implemented once. A kind lists its own in `plays`.

import type { Location, Play } from "@fractaloom/core";
import type { ComponentType, JSX } from "preact";
import { edit, kind, open, textOf } from "../state/stage.ts";
import { add } from "./Adder.tsx";
import { flip } from "./BitStrip.tsx";
import { boundary } from "./Boundary.tsx";
import { corner } from "./Corner.tsx";
import { limit } from "./Limit.tsx";
import { MapHandles, MapsButton } from "./maps/MapHandles.tsx";
import { MapTable } from "./maps/MapTable.tsx";
import type { Part, Way } from "./way.ts";
import "../styles/play.css";

const WAYS: { [Name in Play["way"]]: Way<Name> } = {
  add,
  boundary,
  corner,
  flip,
  limit,
  maps: { Marks: MapHandles, Button: MapsButton, Field: MapTable },
  open: {
    tap(play, { facts }) {
      if (play.fact in facts) void open({ kind: play.kind, [play.fact]: facts[play.fact] });
    },
  },
  pick: { tap: ({ key }, { at }) => void edit({ [key]: textOf(key) === at ? "" : at }, "") },
};

/** The table above pairs each play with its own way, which the compiler cannot follow through a lookup. */
const wayOf = (play: Play): Way<Play["way"]> => WAYS[play.way] as Way<Play["way"]>;

export function playAt(location: Location): void {
  for (const play of kind.value?.plays ?? []) wayOf(play).tap?.(play, location);
}

/** What the present kind's ways to play show in one place. */
export function Plays({ part, fieldKey }: { part: Part; fieldKey?: string }): JSX.Element {
  const plays = (kind.value?.plays ?? []).filter((play) => !fieldKey || ("key" in play && play.key === fieldKey));
  return (
    <>
      {plays.map((play) => {
        const Shown: ComponentType<{ play: Play }> | undefined = wayOf(play)[part];
        return Shown && <Shown key={JSON.stringify(play)} play={play} />;
      })}
    </>
  );
}
