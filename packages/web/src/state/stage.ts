// The explorer's own live picture, and its parts by their short names.
import { Live } from "../live/live.ts";
import { Workers } from "../live/workers.ts";

const workers = new Workers(1);

/** Quick questions about the picture go straight to the worker that has its figure at hand. */
export const [stageWorker] = workers.all;

export const live = new Live(workers);

export const { film, navigation } = live;
export const { edit, open, request, stop } = live.drawing;
export const { backend, stageSize, playhead, view, drafts, problems, kind, viewKeys, middle, textOf } = live;
export const { offset, activity, pace, hasPicture, isEmpty, notes, readingNotes, message, report } = live;
