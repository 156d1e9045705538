import { LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import type { Projector } from "../projector";

/** A part of the projector card. It is drawn again whenever the projector changes. */
export class Panel extends LitElement {
  /** The card makes new panels for a new projector. */
  @property({ attribute: false }) projector!: Projector;

  protected get texts() {
    return this.projector.texts;
  }

  /** The values that it shows just now, and that are therefore read. */
  protected get shownKeys(): readonly string[] {
    return [];
  }

  private watched = "";
  private readonly redraw = () => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    this.projector.addEventListener("change", this.redraw);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.projector.removeEventListener("change", this.redraw);
    this.watch([]);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isConnected) this.watch(this.shownKeys);
  }

  private watch(keys: readonly string[]): void {
    if (keys.join() === this.watched) return;
    this.watched = keys.join();
    this.projector.watch(this, keys);
  }
}
