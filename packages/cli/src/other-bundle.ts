/**
 * Thrown by the stand-in for a command that this bundle leaves out. `bin/load.cjs` picks a bundle
 * by the first argument, so it guesses wrong when an option comes first; it then tries again.
 */
export class InOtherBundle {
  readonly command: string;

  constructor(command: string) {
    this.command = command;
  }
}
