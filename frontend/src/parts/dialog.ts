import { css, html, LitElement, nothing } from "lit";
import { query, state } from "lit/decorators.js";
import { cardStyles, sharedStyles } from "../styles";
import type { Texts } from "../texts";

interface Question {
  title: string;
  text: string;
  /** The label of the button that goes ahead. */
  action: string;
  destructive?: boolean;
  option?: { label: string; hint: string; checked: boolean };
}

/** Asks before something that is hard to undo. */
export class Dialog extends LitElement {
  @state() private question?: Question & { cancel: string };
  @query("dialog") private dialog!: HTMLDialogElement;
  @query("input") private option?: HTMLInputElement | null;

  /** Returns how the option was left, or nothing if the user backs out. */
  async ask(texts: Texts, question: Question) {
    this.question = { ...question, cancel: texts.t("cancel") };
    await this.updateComplete;
    this.dialog.showModal();
    await new Promise((closed) => this.dialog.addEventListener("close", closed));
    const checked = this.option?.checked ?? false;
    return this.dialog.returnValue === "yes" ? { checked } : undefined;
  }

  override render() {
    if (!this.question) return nothing;
    const { title, text, action, cancel, destructive, option } = this.question;
    return html`<dialog
      role="alertdialog"
      aria-labelledby="title"
      aria-describedby="text"
    >
      <form method="dialog" class="stack">
        <h2 id="title">${title}</h2>
        <p id="text">${text}</p>
        ${
          option &&
          html`<label class="line">
            <div class="grow">
              ${option.label}
              <div class="secondary">${option.hint}</div>
            </div>
            <input
              class="switch"
              type="checkbox"
              role="switch"
              ?checked=${option.checked}
            />
          </label>`
        }
        <div class="wrap">
          <button class="pill plain" autofocus>${cancel}</button>
          <button class="pill loud ${destructive ? "danger" : ""}" value="yes">
            ${action}
          </button>
        </div>
      </form>
    </dialog>`;
  }

  static override styles = [
    cardStyles,
    sharedStyles,
    css`
      :host {
        display: contents;
      }
      dialog {
        width: min(400px, 100vw - 32px);
        padding: 24px 24px 16px;
        border: 0;
        border-radius: var(--ha-border-radius-3xl, 24px);
        background: var(--ha-dialog-surface-background, var(--surface));
        color: var(--primary-text-color);
        box-shadow: 0 8px 32px #0005;
        overflow-wrap: anywhere;
      }
      ::backdrop {
        background: #0006;
      }
      h2 {
        font-size: var(--ha-font-size-xl, 20px);
        font-weight: var(--medium-weight);
        line-height: 1.3;
      }
      .wrap {
        justify-content: flex-end;
        margin-top: 12px;
      }
    `,
  ];
}

export async function confirm(from: LitElement, texts: Texts, question: Question) {
  const dialog = document.createElement("projector-dialog") as Dialog;
  from.renderRoot.append(dialog);
  try {
    return await dialog.ask(texts, question);
  } finally {
    dialog.remove();
  }
}
