import type { Lesson } from "../lesson.ts";
import { billiards } from "./billiards.ts";
import { chaos } from "./chaos.ts";
import { curves } from "./curves.ts";
import { flowers } from "./flowers.ts";
import { onemaps } from "./onemaps.ts";
import { stitches } from "./stitches.ts";

/** By the name of their family. Links hold that name and a step's number, so add new steps at the end. */
export const LESSONS = new Map<string, Lesson>(
  Object.entries({ chaos, billiards, stitches, curves, onemaps, flowers }),
);
