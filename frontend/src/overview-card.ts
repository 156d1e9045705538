import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";

import { callAction, command, subscribe } from "./api";
import { Card } from "./card";
import { DOMAIN, type HomeAssistant, pageHass, showMoreInfo } from "./home-assistant";
import { cell, type Column, COLUMNS, type Row, sorted } from "./overview-columns";
import { overviewStyles } from "./overview-styles";
import { confirm } from "./parts/dialog";
import { alert, dropdown, icon, iconButton } from "./parts/widgets";
import { cardStyles, phaseStyles, sharedStyles } from "./styles";
import { loadTexts, type Texts } from "./texts";
import type { Changes, Summary } from "./types";

interface Config {
  title?: string;
  entities?: string[];
  sort?: Column;
}

interface Outcome {
  result: "working" | "done" | "held" | "failed" | "unreachable";
  message?: string | null;
}

const OUTCOME_ICONS: Record<Outcome["result"], string> = {
  working: "timer-sand",
  held: "timer-sand",
  done: "check",
  failed: "alert-circle-outline",
  unreachable: "alert-circle-outline",
};

const hasFailed = ({ result }: Outcome) =>
  result === "failed" || result === "unreachable";

/** A row for each projector, and the power of them all. */
export class OverviewCard extends Card {
  @state() private config: Config = {};
  @state() private sort: Column = "name";
  @state() private descending = false;
  @state() private failure?: string;
  /** Each projector's result of the latest "all on" or "all off". */
  @state() private outcomes = new Map<string, Outcome>();
  // A changed row is a new object, so that only it is drawn again.
  private rows?: Map<string, Row>;
  private unsubscribe?: () => void;
  private frame?: number;

  static async getConfigForm() {
    const { t } = await loadTexts(pageHass() as HomeAssistant);
    const filter = { integration: DOMAIN, domain: "media_player" };
    const options = COLUMNS.map((value) => ({ value, label: t(`column_${value}`) }));
    return {
      schema: [
        { name: "title", selector: { text: {} } },
        { name: "entities", selector: { entity: { filter, multiple: true } } },
        { name: "sort", selector: { select: { mode: "dropdown", options } } },
      ],
      computeLabel: ({ name }: { name: keyof Config }) => t(`editor_${name}`),
      computeHelper: ({ name }: { name: keyof Config }) =>
        name === "entities" ? t("editor_entities_hint") : undefined,
    };
  }

  setConfig(config: Config): void {
    if (config.entities && !Array.isArray(config.entities)) {
      throw new Error("entities must be a list of projectors' media players");
    }
    if (config.sort && !COLUMNS.includes(config.sort)) {
      throw new Error(`sort must be one of ${COLUMNS.join(", ")}`);
    }
    this.config = config;
    this.sort = config.sort || "name";
  }

  getCardSize(): number {
    return 2 + Math.min(this.rows?.size ?? 3, 10);
  }

  getGridOptions() {
    return { columns: "full", min_columns: 9 };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { homeAssistant: hass, texts } = this;
    if (!this.isOpen) {
      this.unsubscribe?.();
      this.unsubscribe = undefined;
    } else if (hass && texts) {
      this.unsubscribe ??= subscribe(hass.connection, command("overview"), {
        event: (event: Changes<Summary>, isFirst) => this.take(event, isFirst),
        failed: (reason) => (this.failure = texts.reason(reason)),
      });
    }
  }

  private take({ changes = {} }: Changes<Summary>, isFirst: boolean): void {
    if (isFirst || !this.rows) this.rows = new Map();
    for (const [id, change] of Object.entries(changes)) {
      if (change) this.rows.set(id, { ...this.rows.get(id), ...change, id } as Row);
      else this.rows.delete(id);
    }
    // A hundred projectors that change together are drawn once.
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.failure = undefined;
      this.requestUpdate();
    });
  }

  private async switchAll(texts: Texts, rows: Row[], power: boolean): Promise<void> {
    const { t } = texts;
    const connection = this.homeAssistant?.connection;
    const which = power ? "all_on" : "all_off";
    const agreed = await confirm(this, texts, {
      title: t(`${which}_title`),
      text: t("all_count", { count: rows.length }),
      action: t(which),
    });
    if (!agreed || !connection) return;
    const outcomes = new Map<string, Outcome>(
      rows.map(({ id }) => [id, { result: "working" }]),
    );
    this.outcomes = outcomes;
    // One call each, so that a slow projector does not hold up the others' results.
    const switchOne = async ({ id }: Row) => {
      const outcome = await callAction<Outcome>(connection, id, "set_power", {
        power,
        wait: true,
      }).catch((error): Outcome => ({
        result: "failed",
        message: texts.reason(error),
      }));
      outcomes.set(id, outcome);
      this.requestUpdate();
    };
    await Promise.all(rows.map(switchOne));
  }

  private sortBy(column: Column): void {
    this.descending = column === this.sort && !this.descending;
    this.sort = column;
  }

  override render() {
    const { texts, failure } = this;
    if (!texts || !(this.rows || failure))
      return html`<ha-card class="loading"></ha-card>`;
    const { t } = texts;
    const { entities, title } = this.config;
    const chosen = [...(this.rows?.values() ?? [])].filter(
      ({ id }) => !entities?.length || entities.includes(id),
    );
    const rows = sorted(texts, chosen, this.sort, this.descending);
    const controlled = rows.filter((row) => row.can_control);
    const on = rows.filter((row) => row.reachable && row.is_on).length;
    const powerButton = (power: boolean) =>
      html`<button
        class="pill"
        @click=${() => this.switchAll(texts, controlled, power)}
      >
        ${icon(power ? "power" : "power-off")}${t(power ? "all_on" : "all_off")}
      </button>`;
    return html`<ha-card>
      <header>
        <div class="grow">
          <h2>${title || t("overview_title")}</h2>
          <p class="secondary">${t("on_count", { on, count: rows.length })}</p>
        </div>
        ${controlled.length ? html`<div class="line">${[true, false].map(powerButton)}</div>` : nothing}
      </header>
      ${failure ? alert("warning", failure) : this.renderOutcomes(texts)}
      ${
        rows.length
          ? html`${this.renderSorter(texts)}${this.renderTable(texts, rows)}`
          : html`<p class="empty">${t("no_projectors")}</p>`
      }
    </ha-card>`;
  }

  private renderOutcomes({ t }: Texts) {
    const outcomes = [...this.outcomes.values()];
    if (!outcomes.length) return nothing;
    const done = outcomes.filter(({ result }) => result === "done").length;
    const failed = outcomes.filter(hasFailed).length;
    const parts = [t("done_count", { done, count: outcomes.length })];
    if (failed) parts.push(t("failed_count", { count: failed }));
    const level = done === outcomes.length ? "success" : failed ? "warning" : "info";
    const action = iconButton("close", t("dismiss"), () => (this.outcomes = new Map()));
    return alert(level, parts.join(" · "), { action });
  }

  /** Takes the place of the column headings on a narrow card. */
  private renderSorter({ t }: Texts) {
    return html`<div class="line sorter">
      <span class="secondary grow" aria-hidden="true">${t("editor_sort")}</span>
      ${dropdown({
        label: t("editor_sort"),
        options: COLUMNS.map((value) => ({ value, name: t(`column_${value}`) })),
        value: this.sort,
        disabled: false,
        choose: (column) => this.sortBy(column as Column),
      })}
      ${iconButton(this.descending ? "arrow-down" : "arrow-up", t("reverse"), () =>
        this.sortBy(this.sort),
      )}
    </div>`;
  }

  private renderTable(texts: Texts, rows: Row[]) {
    const order = this.descending ? "descending" : "ascending";
    const heading = (column: Column) =>
      html`<div
        class=${column}
        role="columnheader"
        aria-sort=${column === this.sort ? order : "none"}
      >
        <button class="line" @click=${() => this.sortBy(column)}>
          <span class="clip">${texts.t(`column_${column}`)}</span>
          ${
            column === this.sort
              ? icon(this.descending ? "arrow-down" : "arrow-up")
              : nothing
          }
        </button>
      </div>`;
    return html`<div role="table" aria-label=${texts.t("overview_title")}>
      <div class="headings" role="row">${COLUMNS.map(heading)}</div>
      ${rows.map((row) => {
        // Sorting rewrites the rows in place, which is much faster than moving them.
        const outcome = this.outcomes.get(row.id);
        return guard([row, outcome, texts], () => this.renderRow(texts, row, outcome));
      })}
    </div>`;
  }

  private renderRow(texts: Texts, row: Row, outcome?: Outcome) {
    return html`<div
      class="projector"
      role="row"
      data-phase=${(row.reachable && row.phase) || "none"}
    >
      <div class="name" role="rowheader">
        <button class="line" @click=${() => showMoreInfo(this, row.id)}>
          <span class="badge"
            >${icon(row.reachable ? "projector" : "projector-off")}</span
          >
          <span class="clip">${row.name}</span>
        </button>
      </div>
      ${COLUMNS.slice(1).map((column) => cell(texts, row, column))}
      ${
        outcome &&
        html`<div
          class="outcome line secondary ${hasFailed(outcome) ? "error" : ""}"
          role="cell"
        >
          ${icon(OUTCOME_ICONS[outcome.result])}
          ${(hasFailed(outcome) && outcome.message) || texts.t(`result_${outcome.result}`)}
        </div>`
      }
    </div>`;
  }

  static override styles = [cardStyles, sharedStyles, phaseStyles, overviewStyles];
}
