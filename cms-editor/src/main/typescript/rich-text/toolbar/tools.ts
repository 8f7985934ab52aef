/** What a profile lets the author do. */
import type { Command, EditorState } from "prosemirror-state";
import { editLink, editPicture, editSource, pressButton } from "../commands/asking";
import { blockStyle, insertRule, setBlockStyle } from "../commands/blocks";
import { clearFormats, type Format, hasFormat, toggleFormat } from "../commands/formats";
import { gridAround } from "../commands/grid";
import { linkedRange } from "../commands/links";
import { listAround, toggleList } from "../commands/lists";
import { selectedPicture } from "../commands/pictures";
import * as tables from "../commands/tables";
import type { Options } from "../contract";
import { tagOf } from "../schema";

export interface Tool {
  readonly id: string;
  readonly title: string;
  readonly command: Command;
  /** The letter that runs it with Ctrl. */
  readonly key?: string;
  readonly isOn?: (state: EditorState) => boolean;
  readonly opensDialog?: boolean;
}

export interface Tools {
  readonly styles: Tool[];
  /** The buttons with icons, in groups. */
  readonly groups: Tool[][];
  readonly inTable: Tool[];
  readonly ofSite: Tool[];
}

export function toolsFor({ profile, dialogs, texts }: Options): Tools {
  const tool = (id: string, command: Command, more: Partial<Tool> = {}): Tool => ({
    id,
    title: texts[`rich.${id}`] ?? id,
    command,
    ...more,
  });
  const format = (id: Format, key?: string) =>
    tool(id, toggleFormat(id), { key, isOn: (state) => hasFormat(state, id) });
  const style = (id: string) => tool(id, setBlockStyle(id), { isOn: (state) => blockStyle(state) === id });
  const list = (id: string, tag: "ul" | "ol") =>
    tool(id, toggleList(tag), {
      isOn: (state) => {
        const found = listAround(state);
        return found !== undefined && tagOf(found.node) === tag;
      },
    });
  const allowed = (all: Tool[]) => all.filter(({ id }) => profile.tools.includes(id));
  const styles = allowed(["h1", "h2", "h3", "h4", "h5", "h6", "quote"].map(style));
  const groups = [
    [
      format("bold", "b"),
      format("italic", "i"),
      format("underline", "u"),
      format("strike"),
      format("sub"),
      format("sup"),
      format("code"),
    ],
    [list("bullets", "ul"), list("numbers", "ol")],
    [
      tool("link", editLink(dialogs), { key: "k", opensDialog: true, isOn: (state) => !!linkedRange(state).mark }),
      tool("picture", editPicture(dialogs), { opensDialog: true, isOn: (state) => !!selectedPicture(state) }),
      tool("table", tables.insertTable),
      tool("rule", insertRule),
    ],
    [tool("clear", clearFormats), tool("source", editSource(dialogs), { opensDialog: true })],
  ];
  const inTable = [
    tool("row-above", tables.addRowAbove),
    tool("row-below", tables.addRowBelow),
    tool("column-before", tables.addColumnBefore),
    tool("column-after", tables.addColumnAfter),
    tool("header-row", tables.toggleHeaderRow, {
      isOn: ({ selection }) => {
        const grid = gridAround(selection.$from);
        return grid !== undefined && tables.hasHeaderRow(grid);
      },
    }),
    tool("remove-row", tables.removeRow),
    tool("remove-column", tables.removeColumn),
    tool("remove-table", tables.removeTable),
  ];
  return {
    styles: styles.length ? [style("p"), ...styles] : [],
    groups: groups.map(allowed).filter((group) => group.length),
    inTable,
    ofSite: profile.buttons.map(({ id, title }) => tool(id, pressButton(dialogs, id), { title, opensDialog: true })),
  };
}
