import sans from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url";
import sansBold from "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?url";
import sansBoldOblique from "dejavu-fonts-ttf/ttf/DejaVuSans-BoldOblique.ttf?url";
import sansOblique from "dejavu-fonts-ttf/ttf/DejaVuSans-Oblique.ttf?url";
import sansCondensed from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?url";
import sansCondensedBold from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?url";
import sansCondensedBoldOblique from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-BoldOblique.ttf?url";
import sansCondensedOblique from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Oblique.ttf?url";
import serifCondensed from "dejavu-fonts-ttf/ttf/DejaVuSerifCondensed.ttf?url";
import serifCondensedBold from "dejavu-fonts-ttf/ttf/DejaVuSerifCondensed-Bold.ttf?url";
import serifCondensedBoldItalic from "dejavu-fonts-ttf/ttf/DejaVuSerifCondensed-BoldItalic.ttf?url";
import serifCondensedItalic from "dejavu-fonts-ttf/ttf/DejaVuSerifCondensed-Italic.ttf?url";

export const FONT_URLS: Record<string, string> = {
  "DejaVuSansCondensed.ttf": sansCondensed,
  "DejaVuSansCondensed-Bold.ttf": sansCondensedBold,
  "DejaVuSansCondensed-Oblique.ttf": sansCondensedOblique,
  "DejaVuSansCondensed-BoldOblique.ttf": sansCondensedBoldOblique,
  "DejaVuSans.ttf": sans,
  "DejaVuSans-Bold.ttf": sansBold,
  "DejaVuSans-Oblique.ttf": sansOblique,
  "DejaVuSans-BoldOblique.ttf": sansBoldOblique,
  "DejaVuSerifCondensed.ttf": serifCondensed,
  "DejaVuSerifCondensed-Bold.ttf": serifCondensedBold,
  "DejaVuSerifCondensed-Italic.ttf": serifCondensedItalic,
  "DejaVuSerifCondensed-BoldItalic.ttf": serifCondensedBoldItalic,
};
