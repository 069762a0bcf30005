import { Check } from "lucide-react";
import { useState } from "react";
import { t } from "../../../core/i18n/index.ts";
import { DEFAULT_PALETTE } from "../../../core/model/create.ts";
import { inkOn } from "../../../core/scene/ink.ts";
import { edit, useProject } from "../../state/index.ts";
import { Button, Dialog } from "../../ui/index.ts";

interface PaletteProps {
  current: string;
  onPick(colour: string): void;
  onClose(): void;
}

/** Picks one of the project's colours, or lets the planner change them. */
export function PaletteDialog({ current, onPick, onClose }: PaletteProps) {
  const palette = useProject((project) => project.settings.palette);
  const [draft, setDraft] = useState<string[] | null>(null);

  function save(colours: string[]) {
    const saved = edit(t("data.editPalette"), ({ settings }) => ({ settings: { ...settings, palette: colours } }));
    if (saved) setDraft(null);
  }

  if (draft) {
    return (
      <Dialog
        size="small"
        title={t("data.editPalette")}
        description={t("data.editPaletteHint")}
        onClose={() => setDraft(null)}
        submit={{ label: t("common.apply"), run: () => save(draft) }}
        footer={<Button onClick={() => setDraft([...DEFAULT_PALETTE])}>{t("data.resetPalette")}</Button>}
      >
        <div className="swatches">
          {[...draft.keys()].map((place) => (
            <input
              key={place}
              type="color"
              aria-label={t("data.colourNumber", { number: place + 1 })}
              value={draft[place]}
              onChange={({ target }) => setDraft(draft.with(place, target.value))}
            />
          ))}
        </div>
      </Dialog>
    );
  }
  return (
    <Dialog
      size="small"
      title={t("data.column_colour")}
      onClose={onClose}
      footer={<Button onClick={() => setDraft(palette)}>{t("data.editPalette")}</Button>}
    >
      <div className="swatches">
        {[...palette.entries()].map(([place, colour]) => (
          <button
            key={place}
            type="button"
            aria-label={t("data.colourNumber", { number: place + 1 })}
            aria-pressed={colour === current}
            style={{ background: colour, color: inkOn(colour) }}
            onClick={() => onPick(colour)}
          >
            {colour === current && <Check aria-hidden />}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
