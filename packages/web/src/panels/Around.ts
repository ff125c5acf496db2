// All that stands around the picture. It is one download, which comes after the first picture.
import "@fontsource-variable/figtree/wght.css";

export { Bar } from "../stage/Bar.tsx";
export { Header } from "./Header.tsx";
export { Panels } from "./Panels.tsx";
export { Sheet } from "./Sheet.tsx";
