import { LitElement } from "lit";
import { state } from "lit/decorators.js";
import type { HomeAssistant } from "./home-assistant";
import { loadTexts, type Texts } from "./texts";

/** What both cards share: their texts, and knowing whether anyone can see them. */
export abstract class Card extends LitElement {
  @state() protected texts?: Texts;
  /** Whether the card is on a page that is not hidden. */
  @state() protected isOpen = false;

  // Not reactive: Home Assistant sets it at every change of any entity.
  protected homeAssistant?: HomeAssistant;

  set hass(hass: HomeAssistant) {
    const isNewLanguage = hass.language !== this.homeAssistant?.language;
    this.homeAssistant = hass;
    if (!isNewLanguage) return;
    void loadTexts(hass).then((texts) => {
      if (texts.language === this.homeAssistant?.language) this.texts = texts;
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener("visibilitychange", this.updateIsOpen);
    this.updateIsOpen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener("visibilitychange", this.updateIsOpen);
    this.updateIsOpen();
  }

  private readonly updateIsOpen = () => {
    this.isOpen = this.isConnected && !document.hidden;
  };
}
