// Safari and the companion apps fetch the address some time after the click.
const KEEP_MS = 30_000;

/** Has the browser save something as a JSON file. */
export function download(name: string, content: unknown): void {
  const text = JSON.stringify(content, null, 2);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.download = `${name}.json`;
  document.body.append(link);
  link.click();
  link.remove();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
