// A pixel's mean is a product of two chords, each divided by the pixel's side. Chords grow more slowly than their
// lengths, so the mean fades while its pattern stays. The gain that undoes this is measured for each axis on fixed
// stretches from index 0, whose lengths are powers of two. So it depends on the source and the scale, and on no window.
import { EDGE_BITS } from "../../exact/edge.ts";
import { stir } from "../../exact/hash.ts";
import { bitLength } from "../../exact/integers.ts";
import { FAR_PITCH } from "../../figure/cellMethod.ts";
import type { Sequence } from "../../sequences/sequence.ts";
import { type Complex, chordsBetween } from "../../sequences/walk.ts";

/** Enough for a typical chord to be known to about a tenth. */
const CHORDS = 64;

/** A prime. Chords end at uneven multiples of 1/PARTS of their length, so that no source keeps step with them. */
const PARTS = 1009n;

/** The chord for each bit that the gain aims at. Two such leave the usual pixel about halfway from grey to full colour. */
const TARGET = 0.75;

/**
 * Growth is measured from 3 octaves below a pixel to 3 above. Bounded chords grow by little more than 1 there, and a
 * random walk's by 8. Between the two thresholds, the gain fades in.
 */
const OCTAVES_EACH_WAY = 3;
const BOUNDED_GROWTH = 2.5;
const CLEAR_GROWTH = 5;

/** A spread below this share of the chords themselves is no pattern, and may be rounding. */
const LEAST_SPREAD = 1e-3;

/** Root mean squares of some chords, each divided by its length: about 0, and about their own mean. */
interface Typical {
  size: number;
  spread: number;
}

/** Where the chords end, in PARTS of their usual length. Each is from half of that to one and a half times it. */
const PLACES = Array.from({ length: CHORDS + 1 }, (_, at) => BigInt(at) * PARTS + BigInt(stir(0, at) >>> 23));

const edgesAt = (octave: number): bigint[] => PLACES.map((place) => (place << (BigInt(octave) + EDGE_BITS)) / PARTS);

/** Measures chords of about 2^octave bits, for any of some octaves. They are summed together, with one grammar. */
function survey(bits: Sequence, octaves: number[]): (octave: number) => Typical {
  const edges = octaves.flatMap(edgesAt).sort((first, second) => Number(first - second));
  const chordBetween = chordsBetween(bits, edges);
  return (octave) => {
    const ends = edgesAt(octave).map((edge) => edges.indexOf(edge));
    return typicalOf(
      ends.slice(1).map((end, at) => chordBetween(ends[at], end)),
      octave,
    );
  };
}

function typicalOf(measured: Complex[], octave: number): Typical {
  // Dividing by the root of the length, and by it again at the end, keeps the squares within the range of a double.
  const root = Math.sqrt(Number(1n << BigInt(octave)));
  const chords = measured.map(({ real, imaginary }, at): Complex => {
    const divisor = (root * Number(PLACES[at + 1] - PLACES[at])) / Number(PARTS);
    return { real: real / divisor, imaginary: imaginary / divisor };
  });
  const meanOf = (value: (chord: Complex) => number): number =>
    chords.reduce((sum, chord) => sum + value(chord), 0) / CHORDS;
  const distanceFrom = (centre: Complex): number =>
    Math.sqrt(
      meanOf((chord) => {
        const real = chord.real - centre.real;
        const imaginary = chord.imaginary - centre.imaginary;
        return real * real + imaginary * imaginary;
      }),
    ) / root;
  return {
    size: distanceFrom({ real: 0, imaginary: 0 }),
    spread: distanceFrom({ real: meanOf(({ real }) => real), imaginary: meanOf(({ imaginary }) => imaginary) }),
  };
}

export interface Gain {
  factor: number;
  /** Whether there is a pattern to restore. If chords do not grow, a pixel's mean is only what its edges happen to cut. */
  hasPattern: boolean;
}

/** For pixels of 2^octave cells. */
function gainAtOctave(typicalAt: (octave: number) => Typical, octave: number): Gain {
  const finer = typicalAt(octave - OCTAVES_EACH_WAY);
  const coarser = typicalAt(octave + OCTAVES_EACH_WAY);
  const growth = coarser.spread / (finer.spread / (1 << (2 * OCTAVES_EACH_WAY)) + LEAST_SPREAD * coarser.size);
  const trust = Math.min(1, (growth - BOUNDED_GROWTH) / (CLEAR_GROWTH - BOUNDED_GROWTH));
  if (!(trust > 0)) return { factor: 1, hasPattern: false };
  const wanted = Math.max(1, TARGET / typicalAt(octave).size);
  return { factor: 1 + trust * (wanted - 1), hasPattern: true };
}

/** The gain along one axis of a far view, for a source with a grammar. It is continuous in the pitch, and 1 at FAR_PITCH. */
export function automaticGain(bits: Sequence, pitch: number): Gain {
  const octave = bitLength(BigInt(Math.floor(pitch))) - 1;
  const measured = [octave, octave + 1].flatMap((middle) => [
    middle - OCTAVES_EACH_WAY,
    middle,
    middle + OCTAVES_EACH_WAY,
  ]);
  const typicalAt = survey(bits, measured);
  const below = gainAtOctave(typicalAt, octave);
  const above = gainAtOctave(typicalAt, octave + 1);
  const share = pitch / Number(1n << BigInt(octave)) - 1;
  const factor = below.factor + share * (above.factor - below.factor);
  return { factor: 1 + (factor - 1) * (1 - FAR_PITCH / pitch), hasPattern: below.hasPattern && above.hasPattern };
}
