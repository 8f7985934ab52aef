/** One webhook, and what it shares with a workflow's webhook action. */
import { fill, make, set } from "../../dom";
import { Failure } from "../../shell/requests";
import { button, input, labelled } from "../../shell/ui/parts";
import { text } from "../../texts";
import { heading } from "../parts";
import { facts, flag, keyed, section, show, toggle } from "./controls";
import { firstAttempt, stateOf } from "./deliveries";
import { adding, editing, nameRow, required, row, type Row } from "./form";
import type { Fields, Named, Values } from "./model";
import { deleteNow, go, operate, saveNow, showLatest } from "./session";

/** The secret and the test's result of the open webhook outlast a redraw, while its address is the same. */
let tools: { of: string; element: HTMLElement } | undefined;

export function urlRow(fields: Fields): Row {
  return row("URL", text("admin.webhook.url"), required(input(fields.URL ?? "")), text("admin.webhook.url.help"));
}

function rowsOf(name: string, fields: Fields): Row[] {
  return [
    nameRow(name),
    urlRow(fields),
    row("Events", text("admin.webhook.events"), input(fields.Events ?? ""), text("admin.webhook.events.help")),
    row("Root", text("admin.webhook.root"), input(fields.Root ?? ""), text("admin.webhook.root.help")),
  ];
}

export async function newWebhook(): Promise<void> {
  const id = await adding("SUBSCRIPTION", "", text("admin.webhook.new"), rowsOf("", { Events: "release:*" }));
  if (id) go(id);
}

export function secretAndTest(target: Named): HTMLElement {
  const secret = make("div", "");
  const result = set(make("p", "test-result"), { role: "status" });
  const failed = (error: unknown) => fill(result, Failure.of(error).message);
  const reveal = async () => {
    const box = set(input(await operate("SHOW_SECRET", target.id)), { readonly: "", class: "input source" });
    fill(secret, labelled(text("admin.webhook.secret"), box, text("admin.webhook.secret.help")));
    box.focus();
    box.select();
  };
  const test = async () => {
    fill(result, text("admin.webhook.testing"));
    const delivery = await firstAttempt(await operate("TEST_WEBHOOK", target.id));
    fill(result, ...(delivery ? [stateOf(delivery), delivery.result] : [text("admin.webhook.queued")]));
    await showLatest();
  };
  return make(
    "div",
    "webhook-tools",
    make(
      "div",
      "choices",
      keyed(
        "secret",
        button(text("admin.webhook.secret.show"), () => void reveal().catch(failed)),
      ),
      keyed(
        "test",
        button(text("admin.webhook.test"), () => void test().catch(failed)),
      ),
    ),
    secret,
    result,
  );
}

export function showWebhook(webhook: Values): void {
  const { id, name, fields } = webhook;
  const of = `${id} ${fields.URL ?? ""}`;
  if (tools?.of !== of || !tools.element.isConnected) tools = { of, element: secretAndTest(webhook) };
  show(
    heading(
      name,
      text("admin.webhook"),
      button(text("admin.delete"), () => deleteNow(webhook), "quiet"),
      keyed(
        "edit",
        button(text("admin.edit"), () => editing(webhook, name, rowsOf(name, fields))),
      ),
    ),
    facts(
      [text("admin.webhook.url"), fields.URL],
      [text("admin.webhook.events"), fields.Events || text("admin.webhook.events.all")],
      [text("admin.webhook.root"), fields.Root || text("admin.webhook.root.all")],
    ),
    toggle("admin.webhook.enabled", fields.Enabled === "1", (on) => saveNow(webhook, { Enabled: flag(on) })),
    section(text("admin.webhook.receiver"), tools.element),
  );
}
