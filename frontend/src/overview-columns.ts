/** What each column of the overview shows, and how it sorts. */
import { html } from "lit";
import type { Texts } from "./texts";
import type { Summary } from "./types";

export const COLUMNS = [
  "name",
  "area",
  "phase",
  "picture",
  "source",
  "hours",
  "faults",
  "reachable",
] as const;
export type Column = (typeof COLUMNS)[number];

export interface Row extends Summary {
  id: string;
}

/** Returns a cell's text, or nothing if the value is not known. */
function textOf(texts: Texts, row: Row, column: Column): string | undefined {
  const { t } = texts;
  const live = row.reachable ? row : undefined;
  switch (column) {
    case "phase":
      return live?.phase ? t(`phase_${live.phase}`) : undefined;
    case "picture":
      return live?.picture ? t(`picture_${live.picture}`) : undefined;
    case "source":
      return live?.source ?? undefined;
    case "hours":
      return row.hours === null ? undefined : texts.number(row.hours, "h");
    case "faults":
      if (!row.faults) return undefined;
      return row.faults.map((fault) => texts.fault(fault)).join(", ") || t("none");
    case "reachable":
      return t(row.reachable ? "reachable" : "unreachable");
    default:
      return row[column] ?? undefined;
  }
}

function sortKey(texts: Texts, row: Row, column: Column): string | number | undefined {
  // What needs attention comes first.
  if (column === "faults") return row.faults ? -row.faults.length : undefined;
  if (column === "reachable") return Number(row.reachable);
  return column === "hours" ? (row.hours ?? undefined) : textOf(texts, row, column);
}

export function sorted(texts: Texts, rows: Row[], column: Column, descending: boolean) {
  const { compare } = new Intl.Collator(texts.language, { numeric: true });
  const order = (one?: string | number, other?: string | number) => {
    // Unknown values come last either way.
    if (one === undefined || other === undefined) {
      return Number(one === undefined) - Number(other === undefined);
    }
    const rising =
      typeof one === "number" ? one - Number(other) : compare(one, String(other));
    return descending ? -rising : rising;
  };
  return rows
    .map((row) => ({ row, key: sortKey(texts, row, column) }))
    .sort((a, b) => order(a.key, b.key) || compare(a.row.name, b.row.name))
    .map(({ row }) => row);
}

export function cell(texts: Texts, row: Row, column: Column) {
  const text = textOf(texts, row, column);
  const isBad =
    (column === "faults" && row.faults?.length) ||
    (column === "reachable" && !row.reachable);
  // A narrow card leaves out what says nothing new.
  const isUsual =
    (["faults", "reachable"].includes(column) && !isBad) ||
    (column === "picture" && (row.picture === "off" || row.picture === "showing"));
  const tone = isBad ? "error" : isUsual || !text ? "usual" : "";
  return html`<div class="cell ${column} ${tone}" role="cell">${text ?? "—"}</div>`;
}
