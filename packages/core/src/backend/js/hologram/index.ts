export { hologramBits, hologramShades } from "./rows.ts";
