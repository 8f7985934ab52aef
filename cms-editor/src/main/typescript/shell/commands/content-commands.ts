/** What can be done about the item that the selected component shows. */
import { text } from "../../texts";
import { openItem } from "../fields/item-dialog";
import { openPage } from "../navigation";
import { pickContent } from "../pickers/item-picker";
import { selectedComponent, store } from "../store";
import { register } from "./registry";
import { change, own, uid } from "./selected";

register({
  openContent: {
    icon: "pi-arrow-up-right",
    available: () => selectedComponent()?.content,
    run: () => {
      const content = selectedComponent()?.content;
      return content && (content.page ? openPage(content.id) : openItem(content.id));
    },
  },
  chooseContent: {
    icon: "pi-folder-open",
    available: own,
    run: async ({ anchor }) => {
      const [of, item] = [uid(), await pickContent(selectedComponent()?.rendering ?? "", anchor)];
      if (item) await change({ type: "SetContent", uid: of, content: item.id }, "step.content");
    },
  },
  localCopy: {
    icon: "pi-file-plus",
    title: () => text(selectedComponent()?.content?.page === false ? "command.localCopy" : "command.newContent"),
    available: () => {
      const { content, takesContent } = selectedComponent() ?? {};
      return own() && (content && !content.page ? content.shared || store.usage : takesContent);
    },
    run: () => change({ type: "Localise", uid: uid() }, "step.content"),
  },
  clearContent: {
    icon: "pi-times-circle",
    available: () => own() && (selectedComponent()?.content ?? selectedComponent()?.problem),
    run: () => change({ type: "SetContent", uid: uid(), content: "" }, "step.content"),
  },
});
