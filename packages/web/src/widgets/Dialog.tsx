import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CROSS, Icon } from "./Icon.tsx";
import "../styles/dialogs.css";

export interface DialogProps {
  onClose(): void;
}

export function Dialog({
  title,
  onClose,
  isWide,
  children,
}: DialogProps & { title: string; isWide?: boolean; children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={isWide ? "wide" : ""} aria-label={title} onClose={onClose}>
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
