import { GapCursor, gapCursor } from "prosemirror-gapcursor";
import { history } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import { EditorState, NodeSelection, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { EditorView } from "prosemirror-view";
import styles from "../../styles/rich-text.css";
import { caretIn, selectionAt } from "./caret";
import { bareText } from "./commands/bare-text";
import { clearCells } from "./commands/cells";
import { cellAround } from "./commands/grid";
import { keys } from "./commands/keys";
import { marksOutsideLink } from "./commands/links";
import type { Options, RichTextEditor, Stored } from "./contract";
import { inertFragment, learnAddresses } from "./html/inert";
import { documentOf, valueOf } from "./html/original";
import { clipboard } from "./paste/clipboard";
import { types } from "./schema";
import { Toolbar } from "./toolbar/toolbar";
import { toolsFor } from "./toolbar/tools";

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

/** The attributes that editing sets on the element. */
const BORROWED = ["class", "contenteditable", "translate", "role", "aria-label", "aria-multiline"];

export class Editor implements RichTextEditor {
  readonly toolbar: HTMLElement;
  private readonly view: EditorView;
  private readonly bar: Toolbar;
  private readonly ownAttributes: (string | null)[];
  private value: string;

  constructor(
    private readonly element: HTMLElement,
    private readonly options: Options,
  ) {
    const caret = caretIn(element);
    const tools = toolsFor(options);
    const buttons = tools.groups.flat();
    this.ownAttributes = BORROWED.map((name) => element.getAttribute(name));
    this.value = options.value;
    learnAddresses(options.addresses);
    adoptStyles(element);
    const inline = getComputedStyle(element).display === "inline";
    const doc = documentOf(options.value);
    const plugins = [
      ...keys(element, options, buttons, () => this.bar.focus()),
      history(),
      gapCursor(),
      clipboard(options.profile.tools),
      bareText,
    ];
    element.replaceChildren();
    this.view = new EditorView(
      { mount: element },
      {
        state: EditorState.create({ doc, plugins, selection: atEnd(doc) }),
        attributes: {
          class: inline ? "pando-inline" : "",
          role: "textbox",
          "aria-label": options.label,
          "aria-multiline": "true",
        },
        dispatchTransaction: (tr) => this.apply(tr),
        handleTextInput: (_view, from, to, text) => this.typesSpecially(from, to, text),
        handleDoubleClickOn: (view, _pos, node, pos) => {
          const tool = buttons.find(({ id }) => id === "picture");
          if (!tool || node.type !== types.picture) return false;
          view.dispatch(view.state.tr.setSelection(NodeSelection.create(view.state.doc, pos)));
          return tool.command(view.state, view.dispatch, view);
        },
        handleDOMEvents: {
          mousedown: () => this.bar.closeMenus(),
          // A link within something that is not edited would be followed.
          click: (_view, event) => {
            if (event.target instanceof Element && event.target.closest("a")) event.preventDefault();
          },
          // ProseMirror would cancel it, and it is the caller's.
          keydown: (_view, event) => event.key === "Escape",
        },
      },
    );
    this.bar = new Toolbar(this.view, tools, options.texts);
    this.toolbar = this.bar.element;
    if (caret) this.view.dispatch(this.view.state.tr.setSelection(selectionAt(caret, this.view)));
    if (!options.inForm) this.view.focus();
  }

  show({ value, addresses }: Stored): void {
    learnAddresses(addresses);
    const { doc: old, selection, plugins } = this.view.state;
    const doc = documentOf(value);
    const [anchor, head] = [followed(selection.anchor, old, doc), followed(selection.head, old, doc)];
    this.value = value;
    this.view.updateState(
      EditorState.create({ doc, plugins, selection: TextSelection.between(doc.resolve(anchor), doc.resolve(head)) }),
    );
    this.bar.update();
  }

  type(text: string): void {
    clearCells(this.view.state, this.view.dispatch);
    const { state } = this.view;
    const tr = state.tr.setStoredMarks(marksOutsideLink(state) ?? state.storedMarks);
    this.view.dispatch(tr.insertText(text).scrollIntoView());
  }

  focus(): void {
    this.view.focus();
  }

  close(): void {
    if (this.view.isDestroyed) return;
    this.view.destroy();
    BORROWED.forEach((name, index) => {
      const value = this.ownAttributes[index] ?? null;
      if (value === null) this.element.removeAttribute(name);
      else this.element.setAttribute(name, value);
    });
    this.element.replaceChildren(inertFragment(this.value));
  }

  private apply(tr: Transaction): void {
    this.view.updateState(this.view.state.apply(tr));
    this.bar.update();
    const value = tr.docChanged ? valueOf(this.view.state.doc) : this.value;
    if (value === this.value) return;
    this.value = value;
    this.options.changed(value);
  }

  /** Takes over where ProseMirror would lengthen a link or join cells. */
  private typesSpecially(from: number, to: number, text: string): boolean {
    const { state, composing } = this.view;
    const { selection } = state;
    const acrossCells = cellAround(selection.$from)?.pos !== cellAround(selection.$to)?.pos;
    const besideLink = from === selection.from && to === from && marksOutsideLink(state) !== undefined;
    if (composing || !(acrossCells || besideLink)) return false;
    this.type(text);
    return true;
  }
}

function adoptStyles(element: HTMLElement): void {
  const found = element.getRootNode();
  const root = found instanceof ShadowRoot ? found : document;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** In the last text, as typing must not replace a line or a film that the value ends with. */
function atEnd(doc: Node): Selection {
  const end = doc.resolve(doc.content.size);
  return Selection.findFrom(end, -1, true) ?? new GapCursor(end);
}

/** A position keeps its distance from the start if the text before it is the same, and else from the end. */
function followed(pos: number, old: Node, doc: Node): number {
  const { size } = doc.content;
  const sameBefore = pos <= size && old.textBetween(0, pos, "\n") === doc.textBetween(0, pos, "\n");
  return sameBefore ? pos : Math.max(0, Math.min(size, pos + size - old.content.size));
}
