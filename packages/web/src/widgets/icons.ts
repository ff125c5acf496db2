// Line drawings on a grid of 20 by 20, which more than one part uses.
export const CROSS = "M5 5l10 10M15 5L5 15";
export const PLUS = "M4 10h12M10 4v12";
export const PLAY = "M6 4l10 6-10 6z";
export const PAUSE = "M7 4v12M13 4v12";
export const LEFT = "M12.5 4l-6 6 6 6";
export const RIGHT = "M7.5 4l6 6-6 6";
export const HOUSE = "M3 9l7-6 7 6M5 8v9h10V8";
export const QUESTION = "M6.5 7a3.5 3.5 0 115 3.2c-1 .5-1.5 1-1.5 2.3M10 16v.1";
export const BOOKMARK = "M5 3h10v14l-5-4-5 4z";
export const PENCIL = "M3 17l1-4L14 3l3 3L7 16zM12 5l3 3";
