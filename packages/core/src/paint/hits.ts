import { BLOCK, type Counters, type HitCounts } from "../figure/hitCounts.ts";
import type { HitsLayer } from "../figure/layers/hits.ts";
import { Shader } from "./shader.ts";
import type { Band } from "./surface.ts";
import { BELOW_BRIGHT, type Tone, toneOf } from "./tone.ts";

/** Pixels that are looked at to set the tone. While too few of them are lit, eight times as many are. */
const SAMPLES = 16_000;
const MOST_SAMPLES = 256 * SAMPLES;
const ENOUGH_LIT = 500;

/** Each block's samples start this much later than the last block's, so that they do not line up. */
const STAGGER = 37;

/** A one-map's counts can pass the range of single precision. Above this, they are scaled before they are painted. */
const LARGEST_UNSCALED = 2 ** 64;

/** The totals of the lit ones among every `stride`th pixel. `blocks` has the counters of each label of each block. */
function sampleTotals(blocks: Counters[][], stride: number): number[] {
  const totals: number[] = [];
  blocks.forEach((labels, index) => {
    for (let at = (STAGGER * index) % stride; at < BLOCK * BLOCK; at += stride) {
      let total = 0;
      for (let label = 0; label < labels.length; label++) total += labels[label][at];
      if (total > 0) totals.push(total);
    }
  });
  return totals;
}

/** The count that is painted at full strength. */
function brightCount(counts: HitCounts): number {
  const blocks = counts.blocks.filter((block) => block !== undefined).map((block) => [...block.values()]);
  let totals: number[] = [];
  for (let samples = SAMPLES; totals.length < ENOUGH_LIT && samples < MOST_SAMPLES; samples *= 8) {
    // An odd stride visits every column of a block.
    const stride = 1 + 2 * Math.floor((blocks.length * BLOCK * BLOCK) / samples / 2);
    totals = sampleTotals(blocks, stride);
    if (stride === 1) break;
  }
  return new Float64Array(totals).sort()[Math.floor(totals.length * BELOW_BRIGHT)] ?? 1;
}

const tones = new WeakMap<HitsLayer, Tone>();

/** Paints each hit pixel as a dot, block by block. */
export function paintHits(layer: HitsLayer, band: Band): void {
  const { style, counts } = layer;
  if (!counts) return;
  const { backend } = band;
  const tone = tones.get(layer) ?? toneOf(style, brightCount(counts));
  tones.set(layer, tone);
  const unit = tone.bright > LARGEST_UNSCALED ? tone.bright : 1;
  const shader = new Shader(band, counts.height, style, { ...tone, bright: tone.bright / unit }, BLOCK * BLOCK);

  const words = backend.scratch(Uint32Array, BLOCK * BLOCK);
  const hits = backend.scratch(Float32Array, BLOCK * BLOCK);
  function asHits(counters: Counters): Float32Array {
    if (counters instanceof Uint32Array) {
      words.set(counters);
      backend.kernels.countersToHits(words, counters.length, hits);
    } else hits.set(unit === 1 ? counters : counters.map((count) => count / unit));
    return hits;
  }

  const { rows } = shader;
  for (let blockTop = rows.top - (rows.top % BLOCK); blockTop < rows.top + rows.height; blockTop += BLOCK) {
    const top = Math.max(blockTop, rows.top);
    const bottom = Math.min(blockTop + BLOCK, rows.top + rows.height);
    for (let left = 0; left < band.width; left += BLOCK) {
      const block = counts.blockAt(left, top);
      if (!block) continue;
      shader.paint({ left, top, width: BLOCK, height: bottom - top }, [...block.keys()], (label) =>
        asHits((block.get(label) as Counters).subarray((top - blockTop) * BLOCK, (bottom - blockTop) * BLOCK)),
      );
    }
  }
  shader.finish();
}
