import type { Tables } from "../figure/batch.ts";
import type { Extent } from "./extent.ts";
import { apply, type Game, type Move } from "./game.ts";

/** `playPolygon` and `playFlat` need tables of these numbers to the fourth. */
const MOST_POLYGON_MAPS = 13;
const MOST_FLAT_MAPS = 7;

function quadMoves(moves: Move[]): Move[] {
  let chances = [1];
  for (let lane = 0; lane < 4; lane++)
    chances = chances.flatMap((chance) => moves.map((move) => chance * move.probability));
  return chances.map((probability, quad) => ({ map: quad, next: 0, probability }));
}

/** Walker's alias table: each slot is filled by one move that falls short of it and one that has some to spare. */
function aliasSlots(moves: Move[], slotCount: number): number[] {
  const code = (slot: number): number => {
    const { map, next } = moves[Math.min(slot, moves.length - 1)];
    return map + (next << 16);
  };
  const shares = Array.from({ length: slotCount }, (_, slot) => (moves[slot]?.probability ?? 0) * slotCount);
  const slots = shares.map((_, slot) => [0, code(slot), code(slot), 0]);
  const short = [...shares.keys()].filter((slot) => shares[slot] < 1);
  const spare = [...shares.keys()].filter((slot) => shares[slot] >= 1);
  while (short.length > 0 && spare.length > 0) {
    const [slot, giver] = [short.pop() as number, spare.pop() as number];
    slots[slot] = [Math.floor(shares[slot] * 2 ** 31), code(slot), code(giver), 0];
    shares[giver] -= 1 - shares[slot];
    (shares[giver] < 1 ? short : spare).push(giver);
  }
  return slots.flat();
}

export function tablesOf(game: Game, { mean, burnIn }: Extent): Tables {
  const { maps, moves, solid } = game;
  const slotCount = Math.max(...moves.map((options) => options.length));
  const columns = maps.flatMap((map) => {
    const { x, y, z } = apply(map, mean);
    return [
      map.xx,
      map.yx,
      map.zx,
      0,
      map.xy,
      map.yy,
      map.zy,
      0,
      map.xz,
      map.yz,
      map.zz,
      0,
      x - mean.x,
      y - mean.y,
      z - mean.z,
      0,
    ];
  });
  const keep = maps[0].xx;
  const isFlat = !solid && moves.length === 1 && slotCount === maps.length;
  const isPolygon =
    isFlat &&
    slotCount <= MOST_POLYGON_MAPS &&
    moves[0].every(({ probability }) => probability === moves[0][0].probability) &&
    maps.every((map) => map.xx === keep && map.yy === keep && map.xy === 0 && map.yx === 0);
  return {
    maps: Float32Array.from(columns),
    solid,
    slots: Int32Array.from(moves.flatMap((options) => aliasSlots(options, slotCount))),
    slotCount,
    burnIn,
    keep: isPolygon ? keep : undefined,
    quadSlots:
      isFlat && !isPolygon && slotCount <= MOST_FLAT_MAPS
        ? Int32Array.from(aliasSlots(quadMoves(moves[0]), slotCount ** 4))
        : undefined,
  };
}
