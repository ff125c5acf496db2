import { quote, refuse } from "../../../errors.ts";

/** A place in one line of a system. */
export class Cursor {
  at = 0;

  /** `where` names the line in messages. */
  constructor(
    readonly text: string,
    readonly where: string,
  ) {}

  /** What is left, without the blanks before it. */
  get rest(): string {
    while (this.text[this.at] === " ") this.at++;
    return this.text.slice(this.at);
  }

  /** Steps past a pattern that starts with ^, if it comes next. */
  take(pattern: RegExp): string | undefined {
    const found = pattern.exec(this.rest)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  fail(problem: string): never {
    const { rest } = this;
    return refuse(`${this.where}at ${rest ? quote(rest.slice(0, 14)) : "its end"}: ${problem}`);
  }
}
