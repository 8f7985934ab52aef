/** Asks for the kind and the name of a new item. */
import { fill, make, set } from "../../dom";
import { describeItem } from "../../shell/fields/item-dialog";
import { pickItem } from "../../shell/pickers/item-picker";
import type { Edit } from "../../shell/saving/edits";
import type { Destination } from "../../shell/saving/item-edits";
import { dialog, lacking } from "../../shell/ui/dialog";
import { button, checkbox, input, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { change, inLibrary, theForm, type Ref } from "../open-item";
import { visit } from "../route";

const FOLDER = "a87a00b1-e6db-45ab-8b54-636fec3b5523";

/** What is usual in the parts of the tree that have no insert options. */
const USUAL: [path: RegExp, options: Record<string, string>][] = [
  [/^\/media library/, { folder: "fe5dd826-48c6-436d-b87a-7c4210c7413b" }],
  [
    /^\/system\/Sites\/[^/]+$/,
    {
      route: "7a4d0000-0000-4000-8000-000000000130",
      feed: "7a4d0000-0000-4000-8000-000000000140",
      alias: "7a4d0000-0000-4000-8000-000000000100",
      redirects: "7a4d0000-0000-4000-8000-000000000120",
      folder: FOLDER,
    },
  ],
  [/^\/templates\/Branches$/, { starter: "35e75c72-4985-4e09-88c3-0eac6cd1e64f" }],
  [
    /^\/templates(?!\/Branches)/,
    { template: "ab86861a-6030-46c5-b394-e8f99e8b87db", templateFolder: "0437fee2-44c9-46a6-abe9-28858d9fee8c" },
  ],
];

export interface Kind {
  id: string;
  title: string;
  description: string;
  starter: boolean;
}

async function kindsBelow(parent: Ref): Promise<Kind[]> {
  const usual = USUAL.find(([path]) => path.test(parent.path))?.[1];
  const named = (options: Record<string, string>) =>
    Object.entries(options).map(([key, id]) => ({
      id,
      title: text(`insert.usual.${key}`),
      description: "",
      starter: false,
    }));
  return usual
    ? named(usual)
    : [...(await describeItem(parent.id)).options.filter(({ id }) => id !== FOLDER), ...named({ folder: FOLDER })];
}

export async function openInsert(after: boolean): Promise<void> {
  const { item, trail, file } = theForm();
  const beside = after || Boolean(file);
  const parent = (beside ? trail.at(-1) : item) ?? item;
  const options = await kindsBelow(parent);
  const name = set(input(""), { autofocus: "", maxlength: "100" });
  const [linkedRow, linked] = checkbox(text("insert.linked"), false);
  const list = make("div", "field");
  let chosen = options[0];
  const choose = (kind: Kind | undefined) => {
    chosen = kind;
    linkedRow.hidden = !kind?.starter;
  };
  const draw = () =>
    fill(
      list,
      make("h3", "field-label", text("page.kind")),
      ...options.map((kind) => {
        const radio = set(make("input", ""), {
          type: "radio",
          name: "kind",
          checked: kind === chosen ? "" : undefined,
        });
        radio.addEventListener("change", () => choose(kind));
        return make(
          "label",
          "check kind",
          radio,
          make(
            "span",
            "",
            make("strong", "", kind.title),
            kind.starter && make("span", "pill plain", text("page.starter")),
            kind.description && make("span", "help", kind.description),
          ),
        );
      }),
    );
  const other = async () => {
    const type = await pickItem({ title: text("page.kind"), shelf: { scope: "TYPES", source: "starters" } });
    if (!type) return;
    options.push({ id: type.id, title: type.label, description: type.path, starter: type.path.includes("/Branches/") });
    choose(options.at(-1));
    draw();
    name.focus();
  };
  choose(chosen);
  draw();
  dialog({
    title:
      beside && !file
        ? text("insert.after", item.label)
        : text(inLibrary ? "insert.folder" : "insert.under", parent.label),
    body: [labelled(text("name"), name), !inLibrary && list, linkedRow],
    confirm: text("insert.confirm"),
    extras: () => [!inLibrary && button(text("insert.other"), () => void other(), "quiet")],
    submit: async () => {
      if (!name.value.trim()) throw lacking("insert.noName");
      const at: Destination = after ? { where: "AFTER", reference: item.id } : { where: "UNDER", reference: parent.id };
      const edit: Edit = {
        type: "Insert",
        at,
        template: chosen?.id ?? "",
        name: name.value,
        linked: linked.checked && Boolean(chosen?.starter),
      };
      await visit(
        (await change(edit, text("step.add", name.value.trim()), text("page.created", name.value.trim()))).item,
      );
    },
  });
}
