/** What a picture asks of each cell's numeral: a value from 0 to GREATEST_VALUE, or NO_CELL. */
export interface Reading {
  /** The numeral is the first `length` digits, least significant first, followed by `zeros` zeros on the right. */
  of(digits: ArrayLike<number>, length: number, zeros: number): number;
  /**
   * Cut a numeral into a high part and a low part. If this is set, its value is the sum of theirs. If not, the high
   * part alone decides, unless it is zero.
   */
  additive?: boolean;
  /** Set where values that differ by this mean the same, so that a sum of many parts can be kept small. */
  period?: number;
}

/** A lattice keeps a value in a signed byte. */
export const GREATEST_VALUE = 127;
export const NO_CELL = -1;

/** The level less `bias`. */
export const levels = (bias = 0): Reading => ({
  of: (_, length, zeros) => Math.max(0, Math.min(GREATEST_VALUE, length + zeros - bias)),
});

/** Levels within one window differ by a few dozen at most, so up to this one they fit a byte as they are. */
const HIGHEST_UNBIASED_LEVEL = 100;

/** The bias that puts the levels about this one in the middle of a byte. */
export const biasAbout = (level: number): number => (level > HIGHEST_UNBIASED_LEVEL ? level - 64 : 0);

export const levelsModulo = (period: number): Reading => ({ of: (_, length, zeros) => (length + zeros) % period });

export const leadingDigit: Reading = { of: (digits, length) => (length > 0 ? digits[length - 1] : 0) };

/** 0 for every numeral. */
export const presence: Reading = { of: () => 0 };

export const digitAt = (place: number): Reading => ({
  of: (digits, length, zeros) => (place >= zeros && place - zeros < length ? digits[place - zeros] : 0),
  additive: true,
});

/** The numeral as an ordinary number in base `radix`, modulo `modulus`. Being a sum, it may reach 2 · modulus − 2. */
export const residues = (radix: number, modulus: number): Reading => ({
  of(digits, length, zeros) {
    let value = 0;
    for (let place = length - 1; place >= -zeros; place--)
      value = (value * radix + (place < 0 ? 0 : digits[place])) % modulus;
    return value;
  },
  additive: true,
  period: modulus,
});

/** The same reading, with no cell for the numerals that are longer than `level`. */
export function upToLevel(reading: Reading, level: number | undefined): Reading {
  if (level === undefined) return reading;
  return {
    ...reading,
    of: (digits, length, zeros) => (length + zeros > level ? NO_CELL : reading.of(digits, length, zeros)),
  };
}
