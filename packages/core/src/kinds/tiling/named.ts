// The tilings whose supertiles are similar to their tiles, in the notation that users write too.

const SILVER = "(1+sqrt(2))";

export const SIMILAR = {
  penrose: `scale phi
    half thick 0,0 1@36 phi,0
    half thin 0,0 1@72 1/phi,0
    thick: thick at phi^2,0 along 180
    thick: thick at phi,0 along 144 mirrored
    thick: thin at 1@36 along -36 mirrored
    thin: thin at 1/phi@72 along -36
    thin: thick at 1,0 along 144`,
  kites: `scale phi
    half kite 0,0 phi@36 phi,0
    half dart 0,0 phi@36 1,0
    kite: kite at phi^2@36 along -72
    kite: kite at phi^2@36 along 216 mirrored
    kite: dart at 0,0 along 0 mirrored
    dart: kite at 0,0 along 36
    dart: dart at phi^2@36 along 252`,
  "ammann-beenker": `scale ${SILVER}
    tile rhomb 0,0 1,0 1,0>1@45 1@45
    half square 0,0 1@45 sqrt(2),0
    rhomb: rhomb at 0,0 along 0
    rhomb: rhomb at ${SILVER},0>${SILVER}@45 along 180
    rhomb: rhomb at ${SILVER},0 along 90
    rhomb: square at ${SILVER},0 along 135 mirrored
    rhomb: square at ${SILVER},0 along 90
    rhomb: square at ${SILVER}@45 along 270
    rhomb: square at ${SILVER}@45 along -45 mirrored
    square: rhomb at 0,0 along 0
    square: rhomb at ${SILVER}@45 along 270
    square: square at ${SILVER}@45 along 270
    square: square at 2+sqrt(2),0 along 180
    square: square at ${SILVER},0 along 135 mirrored`,
  chair: `scale 2
    tile chair 0,0 2,0 2,1 1,1 1,2 0,2
    chair: chair at 0,0
    chair: chair at 1,1
    chair: chair at 4,0 along 90
    chair: chair at 0,4 along 270`,
  sphinx: `scale 2
    tile sphinx 0,0 3,0 2,0>1@60 1,0>1@60 2@60
    sphinx: sphinx at 3,0 along 180 mirrored
    sphinx: sphinx at 6,0 along 180 mirrored
    sphinx: sphinx at 1,0>2@60 along 0 mirrored
    sphinx: sphinx at 4@60 along 240`,
  pinwheel: `scale sqrt(5)
    tile triangle 0,0 4/sqrt(5),2/sqrt(5) sqrt(5),0
    triangle: triangle at 0,0 along 0 mirrored
    triangle: triangle at 2,1 along 0 mirrored
    triangle: triangle at 4,2 along 270 mirrored
    triangle: triangle at 4,0 along 180
    triangle: triangle at 2,1 along 0`,
};
