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
  private loading?: Promise<Texts>;

  set hass(hass: HomeAssistant) {
    this.homeAssistant = hass;
    const loading = loadTexts(hass);
    if (loading === this.loading) return;
    this.loading = loading;
    void loading.then((texts) => {
      if (loading === this.loading) this.texts = texts;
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
