/** Text in whatever encoding it was saved in. `isGuess` is set where it had to be taken for Latin-1. */
export function decodeText(bytes: Uint8Array): { text: string; isGuess: boolean } {
  const [first, second] = bytes;
  // UTF-16 shows by its byte-order mark, or else by the zero half of a first character from ASCII.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return { text: new TextDecoder("utf-16le").decode(bytes), isGuess: false };
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return { text: new TextDecoder("utf-16be").decode(bytes), isGuess: false };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), isGuess: false };
  } catch {
    // An editor may put UTF-8's mark before bytes that it did not convert.
    const hasMark = first === 0xef && second === 0xbb;
    return { text: new TextDecoder("latin1").decode(bytes.subarray(hasMark ? 3 : 0)), isGuess: true };
  }
}
