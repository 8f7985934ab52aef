/** Runs a button that is an item, or an extension's command, with the dialog that it asks for. */
import { make } from "../../dom";
import type { Field } from "../../page-model";
import { text } from "../../texts";
import type { Call } from "../commands/registry";
import { settle } from "../saving/acting";
import { remember } from "../saving/steps";
import { sync } from "../saving/syncing";
import { askOfPage, emit, store } from "../store";
import { dialog, lacking } from "../ui/dialog";
import { announce } from "../ui/notices";
import { looseRow } from "./form";
import { openFields } from "./item-dialog";

interface Dialog {
  title: string;
  revision: number;
  fields: Record<string, Field>;
  questions: Field[];
}

/** Gives the HTML to insert, if there is any. Text that is selected answers a question called Text. */
export async function runButton(
  command: string,
  on: string | undefined,
  { anchor, fromCanvas }: Call,
  selectedText = "",
): Promise<string | undefined> {
  const page = store.page?.id ?? "";
  const item = on ?? page;
  await settle();
  const { title, revision, fields, questions } = await askOfPage<Dialog>("dialog", { command, item });
  if (Object.keys(fields).length > 0) {
    store.model?.borrow(fields, revision);
    return openFields(title, Object.keys(fields), anchor);
  }
  const answers: Record<string, string> = {};
  const rows = questions.map((question) => {
    const value = (question.name === "Text" && selectedText) || question.value || (question.options?.[0]?.value ?? "");
    answers[question.name] = value;
    return looseRow({ ...question, value }, (answer) => (answers[question.name] = answer));
  });
  const submit = async () => {
    if (questions.some(({ options, name }) => options && !answers[name])) throw lacking("picker.chooseOne");
    const { message, html, step } = await askOfPage<{ message: string; html: string; step: number }>("run", {
      command,
      item,
      answers,
    });
    remember(page, title, step);
    if (message) announce(message);
    if (step > 0) await sync().finally(() => emit("written", page, item));
    return html || undefined;
  };
  // Where a theme's script is kept from acting as the author, it must not run commands either.
  if (rows.length === 0 && !(fromCanvas && store.page?.sandboxed)) return submit();
  const body = rows.length > 0 ? rows : [make("p", "", text("button.confirm", title))];
  return dialog({ title, anchor, className: "narrow", body, confirm: text("button.run"), submit }).answer;
}
