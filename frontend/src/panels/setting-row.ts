import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { confirm } from "../parts/dialog";
import { editor, editorStyles, row } from "../parts/editors";
import { icon } from "../parts/widgets";
import { isFields } from "../projector";
import { sharedStyles } from "../styles";
import { UNKNOWN } from "../texts";
import type { Field, Setting, Value } from "../types";
import { Panel } from "./panel";

/** One setting with its control.  */
export class SettingRow extends Panel {
  @property({ attribute: false }) setting!: Setting;

  @state() private expanded = false;
  /** What has been entered and waits for the Apply button. */
  @state() private draft?: Value;
  @state() private failure?: string;

  protected override readonly restsOutOfView = true;

  protected override get shownKeys() {
    return [this.setting.key];
  }

  /** Whether a change waits for Apply: it is dangerous, or is only part of a value. */
  private get needsApply(): boolean {
    const { key, kind, danger, reads } = this.setting;
    if (danger) return true;
    const isKnown = reads.length > 0 && isFields(this.projector.reading(key).value);
    return kind.type === "record" && !isKnown;
  }

  private change(value: Value): void {
    if (!this.needsApply) void this.send(value);
    else if (isFields(value) && isFields(this.draft)) {
      this.draft = { ...this.draft, ...value };
    } else this.draft = value;
  }

  private async send(value: Value): Promise<void> {
    const { projector, texts } = this;
    const { key, name, kind, danger } = this.setting;
    if (danger) {
      const agreed = await confirm(this, texts, {
        title: value === null ? name : `${name}: ${texts.value(kind, value)}`,
        text: texts.t("danger_question", { danger: texts.danger(danger) }),
        action: texts.t("go_ahead"),
        destructive: true,
      });
      if (!agreed) return;
    }
    this.failure = undefined;
    this.failure = await projector.set(key, value, { confirm: Boolean(danger) });
    if (!this.failure) this.draft = undefined;
    else if (!this.isConnected) projector.report(`${name}: ${this.failure}`);
  }

  /** Says why the setting cannot be used just now, or what it waits for. */
  private get note(): string | undefined {
    const { projector, setting } = this;
    const { t } = this.texts;
    const { value, reason } = projector.reading(setting.key);
    const phase = projector.status?.phase;
    if (projector.isHeld(setting.key)) return t("waiting");
    if (!phase || !projector.status?.reachable) return undefined;
    const needed = setting.writes.length ? setting.writes : setting.reads;
    const isBlocked = setting.writes.length
      ? projector.canControl && !projector.canSet(setting)
      : value === undefined && !setting.reads.includes(phase);
    if (isBlocked)
      return t(needed.includes("on") ? "only_while_on" : "only_in_standby");
    if (reason) return this.texts.reason(reason);
    if (setting.danger && !setting.writes.length) return t("admins_only");
    if (!setting.reads.length && setting.kind.type !== "key") return t("write_only");
    return undefined;
  }

  override render() {
    const { projector, setting } = this;
    const { note, failure } = this;
    const label = html`<div>${setting.name}</div>
      ${note && !failure ? html`<div class="secondary">${note}</div>` : nothing}`;
    return html`<div aria-busy=${projector.isPending(setting.key)}>
        ${this.renderControl(label)}
      </div>
      ${failure ? html`<p class="secondary error" role="alert">${failure}</p>` : nothing}
      ${this.renderApply()}`;
  }

  private renderControl(label: unknown) {
    const { projector, setting, texts } = this;
    const { key, kind } = setting;
    const value = projector.value(key);
    if (kind.type === "record") return this.renderRecord(label, kind.fields);
    if (kind.type === "key") {
      return row(
        label,
        html`<button
          class="pill ${setting.danger ? "danger" : ""}"
          aria-label=${setting.name}
          ?disabled=${!projector.canSet(setting)}
          @click=${() => this.send(null)}
        >
          ${texts.t("press")}
        </button>`,
      );
    }
    if (kind.type === "faults") {
      const names = projector.status?.faults?.map((fault) => texts.fault(fault));
      return row(label, html`<div class="value">${texts.value(kind, names)}</div>`);
    }
    return this.renderField(setting, label, this.draft ?? value, (to) =>
      this.change(to),
    );
  }

  private renderField(
    field: Field,
    label: unknown,
    value: Value | undefined,
    change: (value: Value) => void,
  ) {
    const { projector, setting, texts } = this;
    if (!setting.writes.length) {
      const shown =
        typeof value === "boolean"
          ? texts.t(value ? "yes" : "no")
          : texts.value(field.kind, value);
      return row(label, html`<div class="value">${shown}</div>`);
    }
    const [disabled, blind] = [!projector.canSet(setting), !setting.reads.length];
    return editor({ texts, field, label, value, disabled, blind, change });
  }

  private renderRecord(label: unknown, fields: Field[]) {
    const { setting, texts, expanded, draft } = this;
    const known = this.projector.value(setting.key);
    const values = { ...(isFields(known) && known), ...(isFields(draft) && draft) };
    const summary = fields
      .filter(({ key, kind }) => key in values && kind.type !== "several")
      .map(({ key, kind }) => texts.value(kind, values[key]))
      .join(" · ");
    const field = (each: Field) =>
      this.renderField(each, each.name, values[each.key], (value) =>
        this.change({ [each.key]: value }),
      );
    return html`<button
        class="row record"
        aria-expanded=${expanded}
        @click=${() => (this.expanded = !expanded)}
      >
        <div class="grow">${label}</div>
        <div class="value clip">${summary || UNKNOWN}</div>
        ${icon(expanded ? "chevron-up" : "chevron-down", "chevron")}
      </button>
      ${
        expanded
          ? html`<div
              class="stack tight fields"
              role="group"
              aria-label=${setting.name}
            >
              ${fields.map(field)}
            </div>`
          : nothing
      }`;
  }

  private renderApply() {
    const { draft, setting } = this;
    const { t } = this.texts;
    if (draft === undefined) return nothing;
    return html`<div class="wrap apply">
      <button
        class="pill plain"
        @click=${() => (this.draft = this.failure = undefined)}
      >
        ${t("cancel")}
      </button>
      <button
        class="pill ${setting.danger ? "danger" : ""}"
        ?disabled=${!this.projector.canSet(setting)}
        @click=${() => this.send(draft)}
      >
        ${t("apply")}
      </button>
    </div>`;
  }

  static override styles = [
    sharedStyles,
    editorStyles,
    css`
      :host {
        padding: 6px 4px;
        line-height: 1.3;
      }
      .record {
        width: calc(100% + 8px);
        margin: 0 -4px;
        padding: 0 4px;
        border-radius: 8px;
        text-align: start;
      }
      .fields {
        margin: 4px 0;
        padding-inline-start: 12px;
        border-inline-start: 2px solid var(--divider-color);
      }
      .apply {
        justify-content: flex-end;
        margin-top: 6px;
      }
    `,
  ];
}
