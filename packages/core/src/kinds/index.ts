import { agreement } from "./agreement/index.ts";
import { billiard } from "./billiard/index.ts";
import { chaos } from "./chaos/index.ts";
import { contour } from "./contour/index.ts";
import { fill } from "./fill/index.ts";
import { flower } from "./flower/index.ts";
import { hologram } from "./hologram/index.ts";
import { ifs } from "./ifs/index.ts";
import { lsystem } from "./lsystem/index.ts";
import { onemap } from "./onemap/index.ts";
import { orthotope } from "./orthotope/index.ts";
import { rebuild } from "./rebuild/index.ts";
import { stack } from "./stack/index.ts";
import { stitch } from "./stitch/index.ts";
import { tiling } from "./tiling/index.ts";
import { turtle } from "./turtle/index.ts";

export const KINDS = [
  chaos,
  ifs,
  billiard,
  rebuild,
  stack,
  agreement,
  fill,
  stitch,
  hologram,
  turtle,
  lsystem,
  onemap,
  flower,
  contour,
  orthotope,
  tiling,
] as const;
