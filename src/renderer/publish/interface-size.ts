import { useLayoutEffect } from "react";
import { appearanceOf, DEFAULT_APPEARANCE } from "../../core/scene/appearance.ts";
import { useProject } from "../state/index.ts";

const TOKENS = ["--text-xs", "--text-sm", "--text-md", "--text-lg", "--text-xl", "--control", "--control-sm"];

/** Scales the window's type and controls to the open project's setting. */
export default function InterfaceSize(): null {
  const scale = useProject(appearanceOf).interfaceSize / DEFAULT_APPEARANCE.interfaceSize;
  useLayoutEffect(() => {
    if (scale === 1) return;
    const root = document.documentElement;
    const usual = getComputedStyle(root);
    for (const token of TOKENS) root.style.setProperty(token, `calc(${usual.getPropertyValue(token)} * ${scale})`);
    return () => {
      for (const token of TOKENS) root.style.removeProperty(token);
    };
  }, [scale]);
  return null;
}
