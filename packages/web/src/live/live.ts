// A live picture: a canvas that follows a scene, with its gestures and animations. It knows nothing of the page.
import { Drawing } from "./drawing.ts";
import { Film } from "./film.ts";
import { Navigation } from "./navigation.ts";
import { Signals } from "./signals.ts";
import type { Workers } from "./workers.ts";

export class Live extends Signals {
  readonly drawing: Drawing;
  readonly navigation: Navigation;
  readonly film: Film;

  constructor(workers: Workers) {
    super();
    this.drawing = new Drawing(this, workers);
    this.navigation = new Navigation(this, this.drawing);
    this.film = new Film(this, this.drawing);
  }
}
