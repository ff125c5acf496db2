import type { BoxCount } from "@fractaloom/core";
import type { JSX } from "preact";

const AREA = { left: 44, right: 310, top: 10, bottom: 200 };
/** The vertical axis is labelled at every so many doublings. */
const LABEL_STEP = 4;

interface Props extends BoxCount {
  chosen: number;
  dimension?: number;
}

/** The counts on logarithmic axes. Both lines go through the middle of the points that were fitted. */
export function Plot({ grids, slope, chosen, dimension }: Props): JSX.Element {
  const logs = grids.map(({ count }) => Math.log2(count));
  const highest = LABEL_STEP * Math.ceil(Math.max(1, ...logs) / LABEL_STEP);
  const x = (at: number): number => AREA.left + ((at + 0.5) / grids.length) * (AREA.right - AREA.left);
  const y = (log: number): number => AREA.bottom - (log / highest) * (AREA.bottom - AREA.top);
  const fitted = logs.slice(Math.floor((logs.length - 1) / 2));
  const middle = {
    at: logs.length - (fitted.length + 1) / 2,
    log: fitted.reduce((sum, log) => sum + log) / fitted.length,
  };
  const line = (rise: number, look: string): JSX.Element => {
    const [first, last] = [0, logs.length - 1];
    const heightAt = (at: number): number => y(middle.log + rise * (at - middle.at));
    return <line class={look} x1={x(first)} y1={heightAt(first)} x2={x(last)} y2={heightAt(last)} />;
  };
  return (
    <svg
      class="plot"
      viewBox="0 0 320 236"
      role="img"
      aria-label="The boxes that are met against the boxes across, on logarithmic axes"
    >
      {Array.from({ length: highest / LABEL_STEP + 1 }, (_, step) => step * LABEL_STEP).map((log) => (
        <g key={log}>
          <line class="rule" x1={AREA.left} x2={AREA.right} y1={y(log)} y2={y(log)} />
          <text x={AREA.left - 5} y={y(log) + 4} text-anchor="end">
            {2 ** log}
          </text>
        </g>
      ))}
      {line(slope, "fitted")}
      {dimension !== undefined && line(dimension, "true")}
      {logs.map((log, at) => (
        <g key={at}>
          <circle cx={x(at)} cy={y(log)} r={at === chosen ? 6 : 3.5} />
          <text x={x(at)} y={AREA.bottom + 15} text-anchor="middle">
            {2 ** (at + 1)}
          </text>
        </g>
      ))}
      <text x={(AREA.left + AREA.right) / 2} y={232} text-anchor="middle">
        boxes across
      </text>
    </svg>
  );
}
