package org.pandocms.core.workflowdesign;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.rights.Right;

/** A command's {@code __Security}, in which only the entries for running the command itself are changed. */
record CommandRights(List<CommandRights.Entry> entries) {
    private static final String RUN = Right.RUN_COMMAND.toString();

    /** The rule is a sign and a right, as in {@code +item:read}. */
    record Entry(String kind, String account, String reach, String rule) {
        boolean isAboutRunning() {
            return !reach.equals("pd") && rule.substring(1).equalsIgnoreCase(RUN);
        }
    }

    static CommandRights parse(String value) {
        var entries = new ArrayList<Entry>();
        String kind = "au";
        String account = "";
        String reach = "p*";
        Iterator<String> tokens =
                Stream.of(value.split("\\|", -1)).map(String::strip).iterator();
        while (tokens.hasNext()) {
            String token = tokens.next();
            if ((token.equals("ar") || token.equals("au")) && tokens.hasNext()) {
                kind = token;
                account = tokens.next();
            } else if (token.equals("pe") || token.equals("pd") || token.equals("p*")) {
                reach = token;
            } else if (!token.isEmpty()) {
                entries.add(new Entry(kind, account, reach, token));
            }
        }
        return new CommandRights(entries);
    }

    List<String> allowed() {
        return entries.stream()
                .filter(entry -> entry.isAboutRunning() && entry.rule().startsWith("+"))
                .map(Entry::account)
                .distinct()
                .toList();
    }

    /** With an empty sign, the role has no entry for running the command. */
    CommandRights with(String role, String sign) {
        var kept = new ArrayList<Entry>();
        for (Entry entry : entries) {
            if (!entry.kind().equals("ar") || !entry.account().equalsIgnoreCase(role) || !entry.isAboutRunning()) {
                kept.add(entry);
            } else if (entry.reach().equals("p*")) {
                kept.add(new Entry(entry.kind(), entry.account(), "pd", entry.rule()));
            }
        }
        if (!sign.isEmpty()) {
            kept.add(new Entry("ar", role, "pe", sign + RUN));
        }
        return new CommandRights(kept);
    }

    String written() {
        var text = new StringBuilder();
        Entry last = null;
        for (Entry entry : entries) {
            if (last == null
                    || !last.kind().equals(entry.kind())
                    || !last.account().equals(entry.account())) {
                text.append(entry.kind())
                        .append('|')
                        .append(entry.account())
                        .append('|')
                        .append(entry.reach())
                        .append('|');
            } else if (!last.reach().equals(entry.reach())) {
                text.append(entry.reach()).append('|');
            }
            text.append(entry.rule()).append('|');
            last = entry;
        }
        return text.toString();
    }
}
