import { useState } from "react";

/** Remembers what had the focus when an overlay opened, to hand it back unless something else has taken it since. */
export function useOpener() {
  const [opener] = useState(() => document.activeElement);
  return {
    refocus(event: Event) {
      event.preventDefault();
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    },
  };
}
