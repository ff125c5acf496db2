import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../Icon.tsx";

export interface DialogProps {
  onClose(): void;
}

export function Dialog({
  title,
  onClose,
  children,
}: DialogProps & { title: string; children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <form method="dialog" class="heading">
        <h2>{title}</h2>
        <button type="submit" class="square" aria-label="Close">
          <Icon path="M5 5l10 10M15 5L5 15" />
        </button>
      </form>
      {children}
    </dialog>
  );
}
