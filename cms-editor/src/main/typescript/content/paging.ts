/** A list that the server gives page by page. */

export interface Paged<T> {
  total: number;
  items: T[];
}

/** Asks for pages until there are at least so many entries, or no more. */
export async function pagesOf<T>(wanted: number, page: (offset: number) => Promise<Paged<T>>): Promise<Paged<T>> {
  const all = await page(0);
  while (all.items.length < Math.min(wanted, all.total)) {
    const { items } = await page(all.items.length);
    if (items.length === 0) break;
    all.items.push(...items);
  }
  return all;
}
