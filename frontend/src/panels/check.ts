import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { command } from "../api";
import { download } from "../parts/download";
import { reportFrame, reportList, reportStyles } from "../parts/reports";
import { alert, iconButton, progress } from "../parts/widgets";
import { sharedStyles } from "../styles";
import type { Value } from "../types";
import { Panel } from "./panel";

interface Finding {
  setting: string;
  value?: Value;
  code?: string;
  exchanges: { reply?: string | null }[];
}

interface Report {
  created: string;
  summary: string;
  read: Finding[];
  refused: Finding[];
  not_understood: Finding[];
  unanswered: Finding[];
}

/** Runs the hardware check, and shows its latest report. */
export class CheckPanel extends Panel {
  @state() private report?: Report | null;
  @state() private starting = false;
  @state() private failure?: string;
  private wasRunning = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.load();
  }

  protected override willUpdate(): void {
    // The check goes on when its page closes, and the device has a button for it too.
    const isRunning = Boolean(this.projector.status?.check);
    if (this.wasRunning && !isRunning) this.load();
    this.wasRunning = isRunning;
  }

  private load(): void {
    const { connection, entityId } = this.projector;
    connection
      .sendMessagePromise<Report | null>(command("last_check", { entity_id: entityId }))
      .then((report) => (this.report = report))
      .catch((error) => (this.failure = this.texts.reason(error)));
  }

  private async run(): Promise<void> {
    this.starting = true;
    this.failure = undefined;
    try {
      this.report = await this.projector.call<Report>("check_hardware");
    } catch (error) {
      this.failure = this.texts.reason(error);
    }
    this.starting = false;
  }

  override render() {
    const { projector, texts, report, failure } = this;
    const { t } = texts;
    const job = projector.status?.check;
    return html`<section class="stack">
      <div class="line about">
        <div class="grow">
          <h2>${t("check_title")}</h2>
          <p class="secondary">${t("check_hint")}</p>
        </div>
        <button
          class="pill"
          ?disabled=${!projector.canControl || this.starting || Boolean(job)}
          @click=${this.run}
        >
          ${t("check_run")}
        </button>
      </div>
      ${failure ? alert("error", failure) : nothing}
      ${job ? progress(texts, job) : report && this.renderReport(report)}
    </section>`;
  }

  private renderReport(report: Report) {
    const { projector, texts } = this;
    const { t } = texts;
    const line = ({ setting, value, code, exchanges }: Finding) => {
      const detail =
        value === undefined
          ? (code ?? exchanges.at(-1)?.reply)
          : texts.value(projector.setting(setting)?.kind, value);
      return projector.nameOf(setting) + (detail ? `: ${detail}` : "");
    };
    const save = () =>
      download(`${t("check_title")} ${projector.status?.model}`, report);
    return reportFrame(
      t("check_last", { date: texts.date(report.created) }),
      iconButton("tray-arrow-down", t("download"), save),
      html`<p class="secondary">${report.summary}</p>
        ${reportList(t("check_not_understood"), report.not_understood.map(line))}
        ${reportList(t("check_unanswered"), report.unanswered.map(line))}
        ${reportList(t("refused"), report.refused.map(line))}
        ${reportList(t("check_read"), report.read.map(line))}`,
    );
  }

  static override styles = [
    sharedStyles,
    reportStyles,
    css`
      .about {
        padding-top: 12px;
        padding-inline-start: 4px;
        border-top: 1px solid var(--divider-color);
      }
      h2 {
        font-weight: var(--medium-weight);
      }
    `,
  ];
}
