/** Registers the cards. Home Assistant loads this module on every page. */
import { type HomeAssistant, isProjector, pageHass } from "./home-assistant";
import { OverviewCard } from "./overview-card";
import { BackupsPanel } from "./panels/backups";
import { CheckPanel } from "./panels/check";
import { ControlsPanel } from "./panels/controls";
import { Header } from "./panels/header";
import { LensPanel } from "./panels/lens";
import { RemotePanel } from "./panels/remote";
import { SettingRow } from "./panels/setting-row";
import { SettingsPanel } from "./panels/settings";
import { Dialog } from "./parts/dialog";
import { Slider } from "./parts/slider";
import { ProjectorCard } from "./projector-card";
import { loadTexts } from "./texts";

const ELEMENTS: Record<string, CustomElementConstructor> = {
  "projector-dialog": Dialog,
  "projector-slider": Slider,
  "projector-setting": SettingRow,
  "projector-header": Header,
  "projector-controls": ControlsPanel,
  "projector-remote": RemotePanel,
  "projector-lens": LensPanel,
  "projector-settings": SettingsPanel,
  "projector-check": CheckPanel,
  "projector-backups": BackupsPanel,
  "projector-card": ProjectorCard,
  "projector-overview-card": OverviewCard,
};
const CARDS = { card: "projector-card", overview: "projector-overview-card" } as const;
const DOCS =
  "https://github.com/projector-rs232/projector-rs232/blob/main/docs/cards.md";

async function loggedIn() {
  for (;;) {
    const hass = pageHass();
    if (hass?.config) return hass;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

async function register(): Promise<void> {
  // The frontend replaces the registry as it starts, which loses what is in it by then.
  await customElements.whenDefined("home-assistant");
  // After an update, an open page is given the new module beside the old one.
  if (customElements.get("projector-dialog")) return;
  for (const [name, element] of Object.entries(ELEMENTS)) {
    if (!customElements.get(name)) customElements.define(name, element);
  }
  const { t } = await loadTexts(await loggedIn());
  for (const card of ["card", "overview"] as const) {
    (window.customCards ??= []).push({
      type: CARDS[card],
      name: t(`picker_${card}`),
      description: t(`picker_${card}_hint`),
      documentationURL: DOCS,
      preview: true,
      getEntitySuggestion: (hass: HomeAssistant, entity: string) =>
        card === "card" && isProjector(hass, entity)
          ? { config: { type: "custom:projector-card", entity } }
          : null,
    });
  }
}

void register();
