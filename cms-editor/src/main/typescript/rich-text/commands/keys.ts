import { baseKeymap, chainCommands, createParagraphNear, deleteSelection, liftEmptyBlock } from "prosemirror-commands";
import { redo, undo } from "prosemirror-history";
import { keymap } from "prosemirror-keymap";
import { splitListItem } from "prosemirror-schema-list";
import { type Command, NodeSelection, type Plugin } from "prosemirror-state";
import type { Options } from "../contract";
import { types } from "../schema";
import type { Tool } from "../toolbar/tools";
import { breakLine, splitParagraph } from "./blocks";
import { clearCells, goToCell, goToRow } from "./cells";
import { indent, listAround, outdent } from "./lists";

/** Elements in which a page can't have paragraphs. */
const ONE_LINE = /^(p|span|h\d|a|em|strong|small|label)$/;

export function keys(element: HTMLElement, options: Options, tools: Tool[], toToolbar: () => void): Plugin[] {
  const always =
    (action: () => void): Command =>
    () => {
      action();
      return true;
    };
  const orExhausted = (command: Command, direction: "undo" | "redo") =>
    chainCommands(
      command,
      always(() => options.exhausted(direction)),
    );
  const when =
    (test: (...given: Parameters<Command>) => boolean, command: Command): Command =>
    (...given) =>
      test(...given) && command(...given);
  const inList: Command = (state) => listAround(state) !== undefined;
  const inOneLine: Command = ({ selection: { $from } }) =>
    $from.parent.type === types.pre ||
    $from.parent.type === types.caption ||
    ($from.parent.type === types.bare && $from.depth === 1 && ONE_LINE.test(element.localName));
  const inEmptyItem: Command = ({ selection: { $from, empty } }) =>
    empty && $from.depth > 1 && $from.node(-1).type === types.item && $from.node(-1).content.size === 2;
  const inInnerList: Command = ({ selection: { $from } }) => $from.depth > 3 && $from.node(-3).type === types.item;
  const atItemStart: Command = ({ selection: { $from, empty } }) =>
    empty && $from.depth > 1 && $from.node(-1).type === types.item && $from.pos === $from.start(-1) + 1;
  const outsideCell: Command = ({ selection: { $from } }) => $from.depth < 2 || $from.node(-1).type !== types.cell;

  // Without a tool, the browser's own formatting must not take its place.
  const ignore: Command = () => true;
  const shortcuts = tools.flatMap(({ key, command }) => (key ? [[`Mod-${key}`, command] as const] : []));
  const own = keymap({
    "Mod-b": ignore,
    "Mod-i": ignore,
    "Mod-u": ignore,
    ...Object.fromEntries(shortcuts),
    "Mod-z": orExhausted(undo, "undo"),
    "Shift-Mod-z": orExhausted(redo, "redo"),
    "Mod-y": orExhausted(redo, "redo"),
    "Alt-F10": always(toToolbar),
    Enter: inPlaceOfSelection(
      chainCommands(
        when(inOneLine, breakLine),
        when(inEmptyItem, outdent),
        splitListItem(types.item),
        createParagraphNear,
        when(outsideCell, liftEmptyBlock),
        splitParagraph,
      ),
    ),
    "Shift-Enter": inPlaceOfSelection(breakLine),
    Backspace: chainCommands(clearCells, when(atItemStart, outdent)),
    Delete: clearCells,
    ArrowUp: goToRow(-1),
    ArrowDown: goToRow(1),
    Tab: chainCommands(when(inList, indent), goToCell(1)),
    "Shift-Tab": chainCommands(when(inInnerList, outdent), goToCell(-1)),
  });
  return [own, keymap(baseKeymap)];
}

/** Selected text goes first, so that the command sees the block that is left. */
function inPlaceOfSelection(command: Command): Command {
  return (state, dispatch, view) => {
    if (!(state.selection instanceof NodeSelection)) chainCommands(clearCells, deleteSelection)(state, dispatch);
    return command(view?.state ?? state, dispatch, view);
  };
}
