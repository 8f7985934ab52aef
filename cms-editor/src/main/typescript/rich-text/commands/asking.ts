/** The commands that ask the author through one of the shell's dialogs. */
import { closeHistory } from "prosemirror-history";
import type { Command, EditorState, Transaction } from "prosemirror-state";
import type { Dialogs } from "../contract";
import { documentOf, valueOf } from "../html/original";
import { read } from "../html/read";
import { sliceOf } from "../paste/slice";
import { linkAt, setLink } from "./links";
import { pictureAt, setPicture } from "./pictures";

export function editLink(dialogs: Dialogs): Command {
  return asking((state) => dialogs.link(linkAt(state)), setLink);
}

export function editPicture(dialogs: Dialogs): Command {
  return asking((state) => dialogs.picture(pictureAt(state)), setPicture);
}

export function editSource(dialogs: Dialogs): Command {
  return asking(
    (state) => dialogs.source(valueOf(state.doc)),
    ({ tr, doc }, html) => {
      const value = valueOf(doc);
      // A text area hands back every line end as a line feed.
      if (html === value || html === value.replace(/\r\n?/g, "\n")) return tr;
      const crlf = value.includes("\r\n") && !/(^|[^\r])\n/.test(value);
      const next = documentOf(crlf ? html.replace(/\r?\n/g, "\r\n") : html);
      return tr.replaceWith(0, doc.content.size, next.content).setDocAttribute("original", next.attrs.original);
    },
  );
}

export function pressButton(dialogs: Dialogs, id: string): Command {
  return asking(
    ({ doc, selection }) => dialogs.button(id, doc.textBetween(selection.from, selection.to, "\n")),
    (state, html) => {
      const { blocks } = read(html);
      return blocks.length ? state.tr.replaceSelection(sliceOf(blocks, state.selection.$from, false)) : state.tr;
    },
  );
}

function asking<Answer>(
  ask: (state: EditorState) => Promise<Answer | undefined>,
  apply: (state: EditorState, answer: Answer) => Transaction,
): Command {
  return (state, _dispatch, view) => {
    void ask(state).then((answer) => {
      if (!view || view.isDestroyed) return;
      view.focus();
      if (answer === undefined) return;
      view.dispatch(closeHistory(apply(view.state, answer)).scrollIntoView());
      view.dispatch(closeHistory(view.state.tr));
    });
    return true;
  };
}
