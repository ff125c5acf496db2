import { expect, test } from "vitest";
import { readScene } from "../harness.ts";

test.each([
  ["\xff\xd8\xff\xe0", /a JPEG/],
  ["%PDF-1.7\n", /a PDF/],
  ["PK\x03\x04", /spreadsheet that has to be saved as CSV/],
  ["RIFF1234WEBP", /a WebP/],
  ["\x7fELF\0\0\0\0\0", /a binary file/],
  ["In 1988, on page 86 of 394, table 3 has 4 maps of 7 numbers.", /this is not a scene/],
])("a file that starts with %j is named", (start, message) => {
  expect(() => readScene(Buffer.from(`${start} and so on`, "latin1"))).toThrow(message);
});
