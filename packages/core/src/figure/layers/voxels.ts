import type { Colour } from "../../colour/colour.ts";
/** Unit cubes: x, y, z and a value each, with z upward. */
export interface VoxelsLayer {
  type: "voxels";
  voxels(): Int32Array;
  colours: Colour[];
  /** Azimuth and elevation of the eye, in degrees. */
  direction: [number, number];
  /** The voxels to keep in view, which are more than those drawn while a figure grows. */
  framed(): Int32Array;
}
