// The custom element: its attributes and properties, and what it does as it comes into a page, into sight, and goes.
import type { AnyScene, SavedScene } from "@fractaloom/core";
import { signal } from "@preact/signals";
import { render } from "preact";
import { Live } from "../live/live.ts";
import { kinds } from "../live/signals.ts";
import { Workers } from "../live/workers.ts";
import { shortened } from "../words.ts";
import { Guest } from "./Guest.tsx";
import { styleSheet } from "./styles.ts";

/** All the pictures of a page take turns on so many, so that one slow picture does not hold up the rest. */
const workers = new Workers(2);
let connected = 0;

/** A picture starts to draw a little before it is scrolled into sight. */
const AHEAD = "100px";

const MIRRORED = ["controls", "animation", "gestures"] as const;

async function read(given: AnyScene | string): Promise<{ scene: AnyScene; notes?: string[] }> {
  if (kinds.value.length === 0) kinds.value = await workers.lend((worker) => worker.call("listKinds"));
  if (typeof given === "object") return { scene: given };
  const text = String(given).trim();
  if (/#.*=|^\w+=/.test(text) && !text.startsWith("{")) return workers.lend((worker) => worker.call("readLink", text));
  const name = text.replace(/^#/, "").toLowerCase();
  const named = kinds.value.flatMap((kind) => [{ name: kind.name, scene: { kind: kind.name } }, ...kind.presets]);
  try {
    return { scene: named.find((each) => each.name === name)?.scene ?? { ...JSON.parse(text) } };
  } catch {
    throw new Error(`scene: “${shortened(text)}” is not a preset, JSON, or a link like #kind=chaos&vertices=5.`);
  }
}

function elementClass(): CustomElementConstructor {
  return class extends HTMLElement {
    static observedAttributes = ["scene", ...MIRRORED];

    readonly #live = new Live(workers);
    readonly #settings = signal({ controls: "", animation: "", gestures: "" });
    readonly #root = this.attachShadow({ mode: "open" });
    readonly #sight = new IntersectionObserver(
      (changes) =>
        this.#live.drawing.setAwake(changes.at(-1)?.isIntersecting || this.getAttribute("loading") === "eager"),
      { rootMargin: AHEAD },
    );
    /** A scene that has yet to be opened. */
    #given: AnyScene | string | undefined = "whirlpool";
    #isShown = false;
    #opening: Promise<void> = Promise.resolve();

    constructor() {
      super();
      this.#root.adoptedStyleSheets = [styleSheet()];
      this.#live.drawing.setAwake(false);
      let lastLink = "";
      this.#live.drawing.onView = ({ scene, link }, cause) => {
        if (cause !== undefined) this.#given = undefined;
        if (cause !== undefined && link !== lastLink)
          this.dispatchEvent(new CustomEvent("change", { detail: scene, bubbles: true }));
        lastLink = link;
      };
    }

    get scene(): SavedScene | undefined {
      return typeof this.#given === "object" ? (this.#given as SavedScene) : this.#live.view.value?.scene;
    }

    set scene(scene: AnyScene | string | undefined) {
      this.#given = scene ?? "whirlpool";
      this.#openGiven();
    }

    play(animation?: string): void {
      this.#live.message.value = undefined;
      void this.#opening.then(() => this.#live.film.play(animation));
    }

    pause(): void {
      this.#live.film.pause();
    }

    attributeChangedCallback(name: string, _: string | null, value: string | null): void {
      if (name === "scene") this.scene = value ?? undefined;
      else this.#settings.value = { ...this.#settings.value, [name]: value ?? "" };
      if (name === "animation" && this.#isShown) void this.#opening.then(() => this.#followAnimation());
    }

    connectedCallback(): void {
      connected++;
      // A property that was set before the element was defined hides the element's own.
      for (const name of ["scene", ...MIRRORED].filter((each) => Object.hasOwn(this, each))) {
        const value = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      render(<Guest live={this.#live} settings={this.#settings} />, this.#root);
      this.#sight.observe(this);
      this.#isShown = true;
      this.#given ??= this.scene;
      this.#openGiven();
    }

    disconnectedCallback(): void {
      const { drawing, film, hasPicture } = this.#live;
      this.#sight.disconnect();
      film.pause();
      drawing.setAwake(false);
      drawing.canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(null);
      hasPicture.value = false;
      render(null, this.#root);
      this.#isShown = false;
      connected--;
      // An element that is only moved is back before this.
      setTimeout(() => {
        if (connected === 0) for (const worker of workers.all) worker.end();
      });
    }

    #followAnimation(): void {
      const { film, playhead } = this.#live;
      const { animation } = this.#settings.value;
      film.loops.value = animation !== "";
      if (animation && !matchMedia("(prefers-reduced-motion: reduce)").matches) void film.play(animation);
      else if (playhead.value) film.hold(undefined);
    }

    #openGiven(): void {
      const given = this.#given;
      if (given === undefined || !this.#isShown) return;
      const opening = async (): Promise<void> => {
        const { scene, notes } = await read(given);
        if (this.#opening !== mine) return;
        this.#given = scene;
        this.#live.film.pause();
        await this.#live.drawing.open(scene, null, notes);
        if (this.#opening !== mine) return;
        this.#given = undefined;
        this.#followAnimation();
      };
      const mine = opening().catch(this.#live.report);
      this.#opening = mine;
    }
  };
}

export function defineElement(): void {
  if (customElements.get("fractaloom-view")) return;
  const View = elementClass();
  for (const name of MIRRORED) {
    Object.defineProperty(View.prototype, name, {
      get(this: HTMLElement): string {
        return this.getAttribute(name) ?? "";
      },
      set(this: HTMLElement, value: unknown): void {
        this.setAttribute(name, String(value ?? ""));
      },
    });
  }
  customElements.define("fractaloom-view", View);
}
