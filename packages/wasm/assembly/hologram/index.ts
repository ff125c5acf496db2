export { hologramBits, hologramShades } from "./rows";
