import { type HouseStyle, loadHouseStyle } from "../src/compose/house-style.ts";
import { KeptPages } from "../src/pdf/kept-pages.ts";
import { readProfile } from "../src/profiles/read-profile.ts";
import { inputsOf } from "../src/settings/paths.ts";
import type { PrintSettings, Settings } from "../src/settings/settings.ts";
import { loadTheme } from "../src/theme/theme.ts";
import { forgetFaces } from "../src/typeset/face.ts";
import { KeptLines } from "../src/typeset/kept-lines.ts";
import { forgetInstalledFonts, installedFontFiles } from "../src/typeset/system-fonts.ts";
import type { StoredNames } from "../src/volume/volume.ts";
import { stateOfInputs } from "./file-state.ts";
import { type Loaded, load } from "./stages/load.ts";

/** A house style, with the lines and pages that have been set in it. */
export interface StyledWork {
  style: HouseStyle;
  keptLines?: KeptLines;
  keptPages?: KeptPages;
}

/**
 * What a process that builds the same issue again and again keeps from one build to the next. Each part is kept only
 * while all that it was made from stays the same, so a rebuild has the bytes of a first build.
 */
export class KeptWork {
  #loaded?: { key: string; loaded: Loaded };
  #styled?: { key: string; work: Required<StyledWork> };

  /** As the stage `load`. Later stages change none of what it gives. */
  async load(settings: Settings): Promise<Loaded> {
    // A profile may extend a file that the settings do not name.
    const profile = settings.profile && (await readProfile(settings.profile));
    const key = JSON.stringify([settings, profile]) + stateOfInputs(inputsOf(settings));
    if (this.#loaded?.key !== key) {
      this.#loaded = undefined;
      this.#loaded = { key, loaded: await load(settings.records, settings) };
    }
    return this.#loaded.loaded;
  }

  async styled(settings: PrintSettings, names: StoredNames | undefined): Promise<StyledWork> {
    const { templates, theme, style, logo, fonts } = settings;
    // A theme's fonts may lie outside the templates folder.
    const themeFonts = Object.values((await loadTheme(theme, templates)).fonts).flatMap(Object.values);
    const files = [templates ?? [], theme, style ?? [], logo ?? [], fonts, themeFonts].flat();
    const key = JSON.stringify([settings, names, installedFontFiles()]) + stateOfInputs(files);
    if (this.#styled?.key !== key) {
      this.#styled = undefined;
      forgetFaces();
      forgetInstalledFonts();
      const work = {
        style: await loadHouseStyle(settings, names),
        keptLines: new KeptLines(),
        keptPages: new KeptPages(),
      };
      this.#styled = { key, work };
    }
    return this.#styled.work;
  }

  /** After a whole build, drops the lines and pages that it had no use for. */
  sweep(): void {
    this.#styled?.work.keptLines.sweep();
    this.#styled?.work.keptPages.sweep();
  }
}
