import { LitElement } from "lit";
import { state } from "lit/decorators.js";
import type { HomeAssistant } from "./home-assistant";
import { loadTexts, type Texts } from "./texts";

/** What both cards share: their texts, and knowing whether anyone can see them. */
export abstract class Card extends LitElement {
  @state() protected texts?: Texts;
  /** Whether the card is on the screen, in a page that is not hidden. */
  @state() protected inView = false;

  // Not reactive: Home Assistant sets it at every change of any entity.
  protected homeAssistant?: HomeAssistant;
  private intersects = false;
  private readonly observer = new IntersectionObserver((entries) => {
    this.intersects = entries[entries.length - 1]?.isIntersecting ?? false;
    this.updateInView();
  });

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
    this.observer.observe(this);
    document.addEventListener("visibilitychange", this.updateInView);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    document.removeEventListener("visibilitychange", this.updateInView);
    this.inView = this.intersects = false;
  }

  private readonly updateInView = () => {
    this.inView = this.intersects && !document.hidden;
  };
}
