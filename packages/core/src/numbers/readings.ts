/** What a picture asks of each cell's numeral: a value from 0 to 127, or −1 for no cell. */
export interface Reading {
  /** The numeral is the first `length` digits, least significant first, followed by `zeros` zeros on the right. */
  of(digits: ArrayLike<number>, length: number, zeros: number): number;
  /** The value of a numeral is the sum of those of its high and low parts. Otherwise the high part alone decides. */
  additive?: boolean;
}

/** The level less `bias`. */
export const levels = (bias = 0): Reading => ({
  of: (_, length, zeros) => Math.max(0, Math.min(127, length + zeros - bias)),
});

export const levelsModulo = (period: number): Reading => ({ of: (_, length, zeros) => (length + zeros) % period });

export const leadingDigit: Reading = { of: (digits, length) => (length > 0 ? digits[length - 1] : 0) };

export const digitAt = (place: number): Reading => ({
  of: (digits, length, zeros) => (place >= zeros && place - zeros < length ? digits[place - zeros] : 0),
  additive: true,
});

/** The numeral as an ordinary number in base `count`, modulo `modulus`. Being a sum, it may reach 2 · modulus − 2. */
export const residues = (count: number, modulus: number): Reading => ({
  of(digits, length, zeros) {
    let value = 0;
    for (let place = length - 1; place >= -zeros; place--)
      value = (value * count + (place < 0 ? 0 : digits[place])) % modulus;
    return value;
  },
  additive: true,
});

export function upToLevel(reading: Reading, level: number | undefined): Reading {
  if (level === undefined) return reading;
  return {
    ...reading,
    of: (digits, length, zeros) => (length + zeros > level ? -1 : reading.of(digits, length, zeros)),
  };
}
