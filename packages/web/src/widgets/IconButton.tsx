import type { JSX } from "preact";
import { Icon } from "./Icon.tsx";

interface Props {
  label: string;
  icon: string;
  /** A key that does the same. */
  shortcut?: string;
  isPressed?: boolean;
  /** It looks disabled, but keeps the focus if it has it. */
  isIdle?: boolean;
  onClick(): void;
}

export const IconButton = ({ label, icon, shortcut, isPressed, isIdle, onClick }: Props): JSX.Element => (
  <button
    type="button"
    class="square"
    aria-label={label}
    aria-pressed={isPressed}
    aria-disabled={isIdle}
    title={shortcut ? `${label} (${shortcut})` : label}
    onClick={() => isIdle || onClick()}
  >
    <Icon path={icon} />
  </button>
);
