import { css, html, nothing } from "lit";
import type { Projector } from "../projector";
import type { Value } from "../types";
import { expander } from "./widgets";

export interface RestoreReport {
  summary?: string;
  dry_run: boolean;
  changed: Record<string, { from: Value; to: Value }>;
  equal: string[];
  skipped: Record<string, string>;
  refused: Record<string, string>;
  /** The reasons of those two, where Home Assistant is not in English. */
  translated?: Record<string, string>;
}

/** A list that opens on request, with its length beside its title. */
export function reportList(title: string, items: unknown[]) {
  if (!items.length) return nothing;
  return expander(
    html`${title} <span class="count">${items.length}</span>`,
    html`<ul>
      ${items.map((item) => html`<li>${item}</li>`)}
    </ul>`,
  );
}

export function reportFrame(title: string, buttons: unknown, content: unknown) {
  return html`<section class="report" role="status" aria-label=${title}>
    <div class="line">
      <h2 class="grow">${title}</h2>
      ${buttons}
    </div>
    <div class="findings" tabindex="0">${content}</div>
  </section>`;
}

export function restoreReport(
  projector: Projector,
  name: string,
  report: RestoreReport,
  close: unknown,
) {
  const { texts } = projector;
  const { t } = texts;
  const changes = Object.entries(report.changed).map(([key, { from, to }]) => {
    const kind = projector.setting(key)?.kind;
    return html`<li class="change">
      <span>${projector.nameOf(key)}</span>
      <span>
        <span class="secondary">${texts.value(kind, from)} →</span>
        ${texts.value(kind, to)}
      </span>
    </li>`;
  });
  const reasons = (english: Record<string, string>) =>
    Object.entries(english).map(([key, reason]) => report.translated?.[key] ?? reason);
  return reportFrame(
    t(report.dry_run ? "compared_title" : "restored_title", { name }),
    close,
    html`<p class="secondary">${report.summary}</p>
      <ul>
        ${changes}
      </ul>
      ${reportList(t("refused"), reasons(report.refused))}
      ${reportList(t("skipped"), reasons(report.skipped))}`,
  );
}

export const reportStyles = css`
  .report {
    padding: 0 0 8px;
    padding-inline-start: 12px;
    border: 1px solid var(--divider-color);
    border-radius: var(--radius);
  }
  .report > .line {
    gap: 0;
  }
  .report h2 {
    font-weight: var(--medium-weight);
  }
  .findings {
    max-height: 320px;
    padding-inline-end: 12px;
    overflow: hidden auto;
    overflow-wrap: anywhere;
    scrollbar-width: thin;
  }
  .findings li {
    padding: 4px 0;
    line-height: 1.35;
  }
  .findings details li {
    color: var(--secondary-text-color);
    font-size: var(--small);
  }
  .findings summary {
    min-height: 36px;
  }
  .change {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 12px;
  }
  .count {
    padding: 1px 8px;
    border-radius: 10px;
    background: var(--fill);
    font-size: var(--small);
  }
`;
