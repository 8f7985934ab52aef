/** The editor's bundle, by its keys less "script.". The shell fills it, in the canvas too. */
export const texts: Record<string, string> = {};

export function text(key: string, ...values: (string | number)[]): string {
  return (texts[key] ?? key).replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)] ?? ""));
}

/** For a text that has one key ending in ".one" and another in ".other". */
export function counted(key: string, count: number): string {
  return text(`${key}.${count === 1 ? "one" : "other"}`, count.toLocaleString("en"));
}
