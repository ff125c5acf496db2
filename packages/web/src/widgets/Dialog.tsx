import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "./Icon.tsx";
import { CROSS } from "./icons.ts";
import "../styles/dialogs.css";

export interface DialogProps {
  onClose(): void;
}

export function Dialog({
  title,
  onClose,
  size,
  children,
}: DialogProps & { title: string; size?: "wide" | "full"; children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={size} aria-label={title} onClose={onClose}>
      <form method="dialog" class="heading">
        <h2>{title}</h2>
        <button type="submit" class="square" aria-label="Close">
          <Icon path={CROSS} />
        </button>
      </form>
      {children}
    </dialog>
  );
}
