/** Imports a list of users, after showing what that would do. */
import { fill, make, set } from "../../dom";
import { Failure, sendFile } from "../../shell/requests";
import { dialog, lacking } from "../../shell/ui/dialog";
import { labelled } from "../../shell/ui/parts";
import { counted, text } from "../../texts";
import { facts } from "../admin/controls";
import { shortName } from "./model";

const NAMED = 8;

interface Report {
  created: string[];
  existing: string[];
  newRoles: string[];
  administrators: string[];
}

function some(names: string[]): string {
  const shown = names.slice(0, NAMED).map(shortName).join(", ");
  return names.length > NAMED ? text("people.import.more", shown, (names.length - NAMED).toLocaleString("en")) : shown;
}

/** Gives how many users were made. */
export function importUsers(): Promise<number | undefined> {
  const chooser = set(make("input", "file-input"), { type: "file", accept: ".csv,.tsv,.txt,text/csv" });
  const preview = set(make("div", ""), { role: "status" });
  const submit = async () => {
    const file = chooser.files?.[0];
    if (!file) throw lacking("people.import.lacking");
    return (await sendFile<Report>("admin/import-users", file, {})).created.length;
  };
  const { main, answer } = dialog({
    title: text("people.import.title"),
    className: "admin-form",
    body: [labelled(text("people.import.file"), chooser, text("people.import.help")), preview],
    confirm: text("people.import.confirm"),
    submit,
  });
  const rehearse = async (file: File) => {
    const { created, existing, newRoles, administrators } = await sendFile<Report>("admin/import-users", file, {
      dryRun: "true",
    });
    if (file !== chooser.files?.[0]) return;
    const rows = Object.entries({ created, administrators, newRoles, existing }).filter(
      ([, names]) => names.length > 0,
    );
    fill(preview, facts(...rows.map(([key, names]): [string, string] => [text(`people.import.${key}`), some(names)])));
    main.textContent = counted("people.import.count", created.length);
    main.disabled = created.length === 0;
  };
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    main.textContent = text("people.import.confirm");
    main.disabled = true;
    fill(preview, file && make("p", "help", text("people.import.reading")));
    if (file)
      rehearse(file).catch((error: unknown) => fill(preview, make("p", "form-error", Failure.of(error).message)));
  });
  return answer;
}
