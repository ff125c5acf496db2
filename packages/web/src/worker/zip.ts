// Naming what is used keeps the rest of the library out of the chunk that loads on demand.
export { Zip, ZipPassThrough } from "fflate";
