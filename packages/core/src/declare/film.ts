// The keys by which any scene is the start of a film, or one of its frames.
import { quote, refuse } from "../errors.ts";
import { parseRational } from "../exact/typedNumbers.ts";
import { custom, optional, toggle } from "./parameter.ts";

const MOST_STOPS = 100;
export const SECONDS = { least: 0.05, most: 3600 };

/** Links have no blanks, so those part them. The engine reads each when it makes the film. */
function parseStops(text: string): string[] {
  const links = text.split(/\s+(?=#)/).map((link) => link.trim());
  const stray = links.find((link) => !link.startsWith("#"));
  if (stray !== undefined) refuse(`${quote(stray)} is no link. Write each stop like #kind=chaos&zoom=10.`);
  return links.length <= MOST_STOPS ? links : refuse(`a film may have ${MOST_STOPS} stops. Make it in parts.`);
}

function parseSeconds(text: string): number {
  const seconds = parseRational(text.replace(/(?<=\d) ?s$/i, "")).toNumber();
  if (seconds >= SECONDS.least && seconds <= SECONDS.most) return seconds;
  return refuse(`${quote(text)} is out of range. Choose from ${SECONDS.least} to ${SECONDS.most} seconds.`);
}

function parseFade(text: string): { share: number; link: string } {
  const [, share, link] = /^\s*([\d.e-]+)\s+(#.*)$/s.exec(text) ?? [];
  if (Number(share) >= 0 && Number(share) <= 1) return { share: Number(share), link };
  return refuse(`${quote(text)} is no fade. Write a share from 0 to 1 and a link, like 0.5 #kind=chaos.`);
}

export const filmParameters = {
  stops: optional(custom("the links of the scenes that a film goes on to; --to adds one", undefined, parseStops)),
  film: optional(
    custom("the animation that a film plays, unless --animation names another", undefined, (name) => name),
  ),
  seconds: optional(custom("how long a film lasts", undefined, parseSeconds)),
  bounce: toggle("play a film there and back"),
  fade: optional(custom("mix in a share of another scene's picture: 0.5 #kind=chaos", undefined, parseFade)),
};

export const FILM_KEYS = Object.keys(filmParameters);
