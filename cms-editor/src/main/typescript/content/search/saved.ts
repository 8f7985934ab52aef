/** The searches that an author has named. The browser keeps them, as it does favourites. */
import { memory } from "../../shell/memory";
import { emit } from "../../shell/store";
import { dialog, lacking } from "../../shell/ui/dialog";
import { input, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { inLibrary, theForm } from "../open-item";
import { addressFor, route, visit } from "../route";

export interface Saved {
  name: string;
  item: string;
  path: string;
  asked: Record<string, string>;
}

export function savedSearches(): Saved[] {
  return memory.read<Saved[]>("saved searches", []);
}

export function openSaved({ item, path, asked }: Saved): void {
  const more = { view: "search", ...asked };
  if (inLibrary && !path.startsWith("/media library"))
    location.assign(addressFor(item, more).replace(/^[^?]*/, "/pando/content"));
  else void visit(item, more);
}

export function forget(name: string): void {
  memory.write(
    "saved searches",
    savedSearches().filter((saved) => saved.name !== name),
  );
  emit("view");
}

export function openSaving(): void {
  const box = input(route.asked.q ?? "");
  box.maxLength = 100;
  dialog({
    title: text("search.save"),
    className: "narrow",
    body: [labelled(text("name"), box, text("search.save.help"))],
    confirm: text("search.save.confirm"),
    submit: () => {
      const name = box.value.trim();
      if (!name) throw lacking("insert.noName");
      const { id, path } = theForm().item;
      memory.write("saved searches", [
        ...savedSearches().filter((saved) => saved.name !== name),
        { name, item: id, path, asked: route.asked },
      ]);
      emit("view");
      return Promise.resolve();
    },
  });
  box.select();
}
