import { ArrowUp, ImagePlus, Trash2 } from "lucide-react";
import { t } from "../../core/i18n/index.ts";
import { byId } from "../../core/model/lookup.ts";
import { appearanceOf } from "../../core/scene/appearance.ts";
import { addLogo, removeLogo } from "../../core/scene/sheet/logos.ts";
import { pictureUrl } from "../../core/scene/svg.ts";
import { choosePicture } from "../data/views/choose-picture.ts";
import { attempt, edit, useProject } from "../state/index.ts";
import { Button, IconButton, Select } from "../ui/index.ts";
import { editAppearance } from "./changes.ts";
import { Section } from "./controls.tsx";

/** In pixels: sharp in print even when it fills the page behind the plan. */
const LONGEST_SIDE = 1600;

async function chooseLogo(): Promise<void> {
  const picture = await choosePicture(LONGEST_SIDE);
  if (!picture) return;
  const image = Object.assign(new Image(), { src: pictureUrl(picture) });
  await image.decode();
  edit(t("publish.addPicture"), (project) => addLogo(project, picture, image));
}

export function LogoSettings() {
  const { logos } = useProject(appearanceOf);
  const pictures = byId(useProject((project) => project.pictures));
  return (
    <Section title={t("publish.logos")}>
      {logos.map((logo, index) => {
        const picture = pictures.get(logo.picture);
        return (
          <fieldset key={logo.picture} className="publish-logo-row row" aria-label={picture?.name}>
            {picture && <img src={pictureUrl(picture)} alt="" title={picture.name} />}
            <div className="grow">
              <Select
                hideLabel
                label={t("publish.logoOrder")}
                value={logo.inFront}
                options={[
                  { value: true, label: t("publish.inFront") },
                  { value: false, label: t("publish.behind") },
                ]}
                onChange={(inFront) => editAppearance({ logos: logos.with(index, { ...logo, inFront }) })}
              />
            </div>
            <IconButton
              icon={ArrowUp}
              label={t("publish.sendBack")}
              disabled={index === 0}
              onClick={() => editAppearance({ logos: logos.toSpliced(index - 1, 2, logo, logos[index - 1]) })}
            />
            <IconButton
              icon={Trash2}
              label={t("publish.removePicture")}
              onClick={() => edit(t("publish.removePicture"), (project) => removeLogo(project, index))}
            />
          </fieldset>
        );
      })}
      {logos.length > 0 && <p className="muted small">{t("publish.logoHint")}</p>}
      <Button icon={ImagePlus} onClick={() => attempt(chooseLogo)}>
        {t("publish.addPicture")}
      </Button>
    </Section>
  );
}
