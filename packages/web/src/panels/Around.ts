// All that stands around the picture. It is one download, which comes after the first picture.
import "@fontsource-variable/figtree/wght.css";
import { keepForOffline } from "../state/offline.ts";

export { Bar } from "../stage/Bar.tsx";
export { Header } from "./Header.tsx";
export { Panels } from "./Panels.tsx";
export { Printout } from "./print/Printout.tsx";
export { Sheet } from "./Sheet.tsx";

keepForOffline();
