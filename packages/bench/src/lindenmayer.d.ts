// The part of this library that the bench uses. It ships no types.
declare module "lindenmayer" {
  export interface Letter {
    symbol: string;
    params?: number[];
  }
  export default class LSystem {
    constructor(options: { axiom: Letter[]; productions: Record<string, (at: { params: number[] }) => Letter[]> });
    iterate(times: number): Letter[];
  }
}
