import { LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import type { Projector } from "../projector";

const inView = new WeakSet<Element>();
const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting === inView.has(target)) continue;
    if (isIntersecting) inView.add(target);
    else inView.delete(target);
    (target as Panel).requestUpdate();
  }
});

/** A part of the projector card. It is drawn again whenever the projector changes. */
export class Panel extends LitElement {
  /** The card makes new panels for a new projector. */
  @property({ attribute: false }) projector!: Projector;

  /** For a part that there are many of: it catches up when it comes into view. */
  protected readonly restsOutOfView: boolean = false;

  protected get texts() {
    return this.projector.texts;
  }

  /** The values that it shows. They are read only while it is in view. */
  protected get shownKeys(): readonly string[] {
    return [];
  }

  private watched = "";
  private readonly redraw = () => {
    if (!this.restsOutOfView || inView.has(this)) this.requestUpdate();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.projector.addEventListener("change", this.redraw);
    observer.observe(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.projector.removeEventListener("change", this.redraw);
    observer.unobserve(this);
    inView.delete(this);
    this.watch([]);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.watch(inView.has(this) ? this.shownKeys : []);
  }

  private watch(keys: readonly string[]): void {
    if (keys.join() === this.watched) return;
    this.watched = keys.join();
    this.projector.watch(this, keys);
  }
}
