/** The panel that explains one answer, and sets the rule for it. */
import { make, set, type Child } from "../../dom";
import { button, checkbox, icon, iconButton, segments } from "../../shell/ui/parts";
import { text } from "../../texts";
import { focusOn, keyed, section } from "../admin/controls";
import { attempt } from "../parts";
import { confirmed } from "../people/choosers";
import { domainOf, isAuthors } from "../people/model";
import { ANONYMOUS, changeRights, nameOf, view, type Effect, type Row, type Why } from "./model";

const EFFECTS: Effect[] = ["INHERIT", "ALLOW", "DENY", "STOP"];
const BY_LANGUAGE = ["item:write", "item:create", "item:rename", "item:delete", "item:publish"];

function levelOf({ name, above, decides, rules }: Why["levels"][number], overruled: boolean): HTMLElement {
  const [first] = rules;
  const lines = rules.map((rule) =>
    set(
      make(
        "li",
        "",
        icon(rule.role ? "pi-users" : "pi-user"),
        make("span", "cut", nameOf(rule.account)),
        make("span", "effect", text(`access.effect.${rule.effect}`)),
      ),
      { "data-effect": rule.effect, title: rule.right },
    ),
  );
  const disputed = rules.some((rule) => rule.effect !== first?.effect);
  const note = !first
    ? "none"
    : overruled
      ? "overruled"
      : !disputed
        ? ""
        : !first.role
          ? "own"
          : first.effect === "DENY"
            ? "deny"
            : "right";
  return set(
    make(
      "li",
      "level",
      make("p", "", make("strong", "", name), above && text("access.andBelow")),
      lines.length > 0 && make("ul", "level-rules", ...lines),
      note && make("p", "help", text(`access.level.${note}`)),
    ),
    { "data-decides": decides ? first?.effect : undefined },
  );
}

function ruleForm(row: Row, right: string, why: Why, languageName: string): Child[] {
  let effect = why.own;
  const limited = view.language && BY_LANGUAGE.includes(right);
  const [label, below] = checkbox(text("access.rule.below"), why.own === "INHERIT" || why.ownBelow === why.own);
  const help = make("p", "help", text(`access.rule.${effect}`));
  const words = text("access.rule.done", nameOf(view.account), row.name);
  const edit = () => ({
    type: "rule" as const,
    account: view.account,
    item: row.id,
    right: limited ? `${right}:${view.language}` : right,
    effect,
    below: below.checked,
  });
  const apply = button(
    text("access.rule.apply"),
    attempt(text("admin.notChanged"), () => changeRights(edit(), words).then(() => focusOn(`${row.id} ${right}`))),
    "primary",
  );
  const check = () => {
    apply.disabled = effect === why.own && (below.checked ? effect : "INHERIT") === why.ownBelow;
    help.textContent = text(`access.rule.${effect}`);
  };
  const options = EFFECTS.map((value) => ({ value, label: text(`access.effect.${value}`) }));
  const choice = segments(text("access.rule.effect"), options, effect, (value) => {
    effect = value as Effect;
    check();
  });
  below.addEventListener("change", check);
  check();
  const title = limited
    ? text("access.rule.in", nameOf(view.account), languageName)
    : text("access.rule", nameOf(view.account));
  return [section(title, choice, help, (view.tab === "CONTENT" || row.parent) && label, make("div", "choices", apply))];
}

/** For members' roles and accounts: the three rules that a members' area takes, in one go. */
function reserving(row: Row, right: string): Child {
  const { account } = view;
  if (right !== "item:read" || !domainOf(account) || isAuthors(account) || account === ANONYMOUS) return false;
  const reserve = () =>
    confirmed(
      text("access.reserve.title", row.name),
      text("access.reserve.help", nameOf(account)),
      text("access.reserve.confirm"),
      () =>
        changeRights(
          { type: "reserve", account, item: row.id },
          text("access.reserve.done", row.name, nameOf(account)),
        ),
    );
  return section(
    text("access.reserve"),
    make(
      "div",
      "choices",
      button([icon("pi-lock"), text("access.reserve.button")], () => void reserve()),
    ),
  );
}

/** A long path breaks after a slash, and not within a name. */
function breakable(words: string): Child[] {
  return words.split(/(?<=\/)/).flatMap((part) => [part, make("wbr", "")]);
}

export function whyPanel(row: Row, right: string, why: Why, languageName: string, close: () => void): HTMLElement {
  const question = text(`access.question.${right.replace(":", ".")}`, nameOf(view.account), row.name);
  const some = why.languages.length > 0;
  const answer = some ? text("access.only", why.languages.join(", ")) : text(why.allowed ? "access.yes" : "access.no");
  const decided = why.levels.findIndex((level) => level.decides);
  const checks = why.checks.map(({ holds, reason }) =>
    make("li", holds ? "holds" : "fails", icon(holds ? "pi-check" : "pi-times"), reason),
  );
  return set(
    make(
      "aside",
      "inspector why",
      make(
        "div",
        "stack",
        make(
          "div",
          "inspector-top",
          make("h3", "", question),
          keyed("close", iconButton("pi-times", text("close"), close)),
        ),
        set(
          make(
            "p",
            why.allowed ? "outcome yes" : "outcome no",
            icon(why.allowed ? "pi-check-circle" : "pi-times-circle"),
            make("span", "", make("strong", "", answer), " ", ...breakable(why.reason)),
          ),
          { role: "status" },
        ),
      ),
      why.levels.length > 0 &&
        section(
          text("access.how"),
          make("ol", "levels", ...why.levels.map((level, at) => levelOf(level, decided >= 0 && at > decided))),
        ),
      checks.length > 0 && section(text("access.checks"), make("ul", "checks", ...checks)),
      ...(why.levels.length > 0 ? [...ruleForm(row, right, why, languageName), reserving(row, right)] : []),
    ),
    { "aria-label": question },
  );
}
