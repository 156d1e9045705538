import { css, html, nothing } from "lit";
import { query, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { confirm } from "../parts/dialog";
import { type RestoreReport, restoreReport, reportStyles } from "../parts/reports";
import { alert, expander, icon, iconButton, progress } from "../parts/widgets";
import { download } from "../parts/download";
import { sharedStyles } from "../styles";
import { Panel } from "./panel";

interface Backup {
  name: string;
  created: string;
  settings: number;
  protected?: boolean;
}

interface Backups {
  backups: Backup[];
  of_other_projectors: Backup[];
  damaged?: string[];
}

const MOST_UPLOADED_BYTES = 200_000;
const LONGEST_NAME = 100;

const sameName = (one: string, other: string) =>
  one.toLowerCase().split(/\s+/).join() === other.toLowerCase().split(/\s+/).join();

/** Takes, compares, restores and moves backups, and runs the hardware check. */
export class BackupsPanel extends Panel {
  @state() private stored?: Backups;
  @state() private working = false;
  @state() private outcome?: { level: "success" | "error"; text: string };
  @state() private report?: { name: string; report: RestoreReport };
  @query("#name") private nameBox!: HTMLInputElement;
  @query("#file") private fileBox!: HTMLInputElement;
  private hadJob = false;

  override connectedCallback(): void {
    super.connectedCallback();
    void this.load();
  }

  protected override willUpdate(): void {
    // The job may be another page's, or an automation's.
    const hasJob = Boolean(this.projector.status?.job);
    if (this.hadJob && !hasJob) void this.load();
    this.hadJob = hasJob;
  }

  private async load(): Promise<void> {
    try {
      this.stored = await this.projector.call<Backups>("list_backups");
    } catch (error) {
      this.outcome = { level: "error", text: this.texts.reason(error) };
    }
  }

  /** Runs one action, and shows the text that it returns or why it failed. */
  private async run(action: () => Promise<string | void>): Promise<void> {
    this.outcome = this.report = undefined;
    this.working = true;
    try {
      const text = await action();
      if (text) this.outcome = { level: "success", text };
    } catch (error) {
      this.outcome = { level: "error", text: this.texts.reason(error) };
    }
    this.working = false;
    await this.load();
  }

  /** Takes a backup, or with a snapshot stores that one. */
  private async store(name: string, snapshot?: string): Promise<void> {
    const { t } = this.texts;
    if (this.stored?.backups.some((backup) => sameName(backup.name, name))) {
      const title = t("replace_title", { name });
      const question = { title, text: t("replace_question"), action: t("replace") };
      if (!(await confirm(this, this.texts, { ...question, destructive: true })))
        return;
    }
    await this.run(async () => {
      await this.projector.call("backup_settings", { name, snapshot });
      this.nameBox.value = "";
      return t("backup_saved", { name });
    });
  }

  private take(event: Event): void {
    event.preventDefault();
    const now = this.texts.date(new Date().toISOString()).replace(/\s|\//g, " ");
    void this.store(this.nameBox.value.trim() || now);
  }

  private async upload(): Promise<void> {
    const file = this.fileBox.files?.[0];
    if (!file) return;
    if (file.size > MOST_UPLOADED_BYTES) {
      this.outcome = { level: "error", text: this.texts.t("file_too_large") };
    } else {
      const name = this.nameBox.value.trim() || file.name.replace(/\.\w+$/, "");
      await this.store(name.slice(0, LONGEST_NAME), await file.text());
    }
    this.fileBox.value = "";
  }

  private restore(name: string, options: object): Promise<void> {
    return this.run(async () => {
      const data = { name, ...options };
      const report = await this.projector.call<RestoreReport>("restore_settings", data);
      this.report = { name, report };
    });
  }

  private async askToRestore(name: string, isOwn: boolean): Promise<void> {
    const { t } = this.texts;
    const answer = await confirm(this, this.texts, {
      title: t("restore_title", { name }),
      text: t("restore_question"),
      action: t("restore"),
      // Another projector hangs elsewhere, so its alignment would spoil this one's.
      option: { label: t("alignment"), hint: t("alignment_hint"), checked: isOwn },
    });
    if (answer) await this.restore(name, { alignment: answer.checked });
  }

  private async askToDelete(name: string): Promise<void> {
    const { t } = this.texts;
    const title = t("delete_title", { name });
    const question = { title, text: t("delete_question"), action: t("delete") };
    if (await confirm(this, this.texts, { ...question, destructive: true })) {
      await this.run(() => this.projector.call<void>("delete_backup", { name }, false));
    }
  }

  private protect({ name, protected: was }: Backup): Promise<void> {
    const data = { name, protected: !was };
    return this.run(() => this.projector.call<void>("protect_backup", data, false));
  }

  private download(name: string): Promise<void> {
    return this.run(async () =>
      download(name, await this.projector.call("get_backup", { name })),
    );
  }

  private get canUseProjector(): boolean {
    const { canControl, status } = this.projector;
    return canControl && status?.phase === "on" && !status.job && !this.working;
  }

  override render() {
    const { projector, texts, stored } = this;
    const { t } = texts;
    const job = projector.status?.job;
    const others = stored?.of_other_projectors ?? [];
    return html`<div class="stack">
      <form class="line" @submit=${this.take}>
        <label class="box grow">
          <input
            id="name"
            maxlength=${LONGEST_NAME}
            autocomplete="off"
            aria-label=${t("backup_name")}
            placeholder=${t("column_name")}
          />
        </label>
        <button class="pill loud" ?disabled=${!this.canUseProjector}>
          ${t("back_up")}
        </button>
        ${iconButton("tray-arrow-up", t("upload"), () => this.fileBox.click())}
      </form>
      <input id="file" type="file" hidden @change=${this.upload} />
      ${
        projector.status?.phase === "on"
          ? nothing
          : html`<p class="secondary">${t("backup_needs_power")}</p>`
      }
      ${job ? progress(texts, job) : nothing} ${this.renderOutcome()}
      ${
        stored?.backups.length === 0 && !job
          ? html`<p class="empty">${t("no_backups")}</p>`
          : this.renderList(stored?.backups ?? [], true)
      }
      ${
        others.length
          ? html`<section>
              <h3>${t("other_backups")}</h3>
              ${this.renderList(others, false)}
            </section>`
          : nothing
      }
      ${
        stored?.damaged?.length
          ? alert("warning", t("damaged_backups", { names: stored.damaged.join(", ") }))
          : nothing
      }
    </div>`;
  }

  private renderOutcome() {
    const { outcome, report } = this;
    const close = iconButton("close", this.texts.t("dismiss"), () => {
      this.outcome = this.report = undefined;
    });
    if (outcome) return alert(outcome.level, outcome.text, { action: close });
    return report && restoreReport(this.projector, report.name, report.report, close);
  }

  private renderList(backups: Backup[], isOwn: boolean) {
    if (!backups.length) return nothing;
    const newestFirst = [...backups].reverse();
    return html`<ul class="backups">
      ${repeat(
        newestFirst,
        ({ name }) => name,
        (backup) => html`<li>${this.renderBackup(backup, isOwn)}</li>`,
      )}
    </ul>`;
  }

  private renderBackup(backup: Backup, isOwn: boolean) {
    const { texts } = this;
    const { t } = texts;
    const { name } = backup;
    const disabled = !this.canUseProjector;
    const mayDelete = isOwn && (this.projector.isAdmin || !backup.protected);
    const facts = [
      texts.date(backup.created),
      t("settings_count", { count: backup.settings }),
      ...(backup.protected ? [t("protected")] : []),
    ];
    return expander(
      html`<span class="line">
        ${icon(backup.protected ? "file-lock-outline" : "file-cog-outline", "file")}
        <span class="grow">
          ${name}
          <div class="secondary">${facts.join(" · ")}</div>
        </span>
      </span>`,
      html`<div class="wrap actions">
        <button
          class="pill"
          ?disabled=${disabled}
          @click=${() => this.restore(name, { dry_run: true })}
        >
          ${t("compare")}
        </button>
        <button
          class="pill"
          ?disabled=${disabled}
          @click=${() => this.askToRestore(name, isOwn)}
        >
          ${t("restore")}
        </button>
        <span class="grow"></span>
        ${isOwn && this.projector.isAdmin ? iconButton(backup.protected ? "lock-open-variant-outline" : "lock-outline", t(backup.protected ? "unprotect" : "protect"), () => void this.protect(backup)) : nothing}
        ${iconButton("tray-arrow-down", t("download"), () => void this.download(name))}
        ${
          mayDelete
            ? iconButton(
                "delete-outline",
                t("delete"),
                () => void this.askToDelete(name),
              )
            : nothing
        }
      </div>`,
    );
  }

  static override styles = [
    sharedStyles,
    reportStyles,
    css`
      form .round {
        margin: 0 -4px;
      }
      .backups {
        max-height: 360px;
        overflow-y: auto;
        scrollbar-width: thin;
      }
      .backups > li + li {
        border-top: 1px solid var(--divider-color);
      }
      .backups summary {
        min-height: 56px;
        padding: 4px;
        line-height: 1.35;
      }
      .file {
        --mdc-icon-size: 24px;
        margin-inline-end: 4px;
        color: var(--state-icon-color);
      }
      .actions {
        align-items: center;
        gap: 4px 8px;
        padding-bottom: 8px;
      }
      .actions .round {
        width: 40px;
        min-height: 40px;
        margin-inline-start: -8px;
      }
      .actions .grow {
        margin-inline-start: -8px;
      }
    `,
  ];
}
