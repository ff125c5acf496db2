import type { JSX } from "preact";

/** A line drawing on a grid of 20 by 20. */
export const Icon = ({ path }: { path: string }): JSX.Element => (
  <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d={path} />
  </svg>
);
