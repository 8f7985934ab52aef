package org.pandocms.core.accounts;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.spreadsheets.SavedTable;

/** Reads users from a table with headings, as spreadsheets save it. Columns that it doesn't know are passed over. */
final class UserList {
    static final int MAX_USERS = 100_000;
    private static final int ROWS_ABOVE = 20;

    /** Each with the headings that mean it, in lower case and without spaces. Those of Sitecore's membership tables are among them. */
    private enum Heading {
        USER("user|username|login|loginname|account|accountname"),
        NAME("name"),
        DOMAIN("domain"),
        EMAIL("(email|mail)(address)?"),
        FULL_NAME("fullname|displayname"),
        FIRST_NAME("firstname|givenname"),
        LAST_NAME("lastname|surname|familyname"),
        ROLES("roles?|rolenames?|groups?"),
        LANGUAGE("language"),
        TIME_ZONE("(time)?zone"),
        ADMINISTRATOR("(is)?admin(istrator)?"),
        DISABLED("(is)?disabled"),
        ENABLED("(is)?(enabled|approved|active)"),
        HASH("password(hash)?|hash"),
        SALT("(password)?salt");

        final Pattern words;

        Heading(String words) {
            this.words = Pattern.compile(words);
        }
    }

    /** One user, with the names of their roles, and the number of the row that first names them. */
    record Entry(int row, AccountRow user, Set<String> roles) {}

    private final Map<Heading, Integer> columns;

    private UserList(Map<Heading, Integer> columns) {
        this.columns = columns;
    }

    /** A user who has a row for each role, as from a join of Sitecore's tables, is one entry. */
    static List<Entry> read(byte[] bytes) {
        List<List<String>> rows = SavedTable.read(
                        bytes, table -> columnsOf(table, headingRow(table)).size())
                .orElseThrow(() -> unreadable("a quotation mark is not closed"));
        int headings = headingRow(rows);
        var list = new UserList(columnsOf(rows, headings));
        if (Stream.of(Heading.USER, Heading.NAME, Heading.EMAIL).noneMatch(list.columns::containsKey)) {
            throw unreadable("no row has the heading User name or E-mail. It must be saved as CSV");
        }
        var entries = new LinkedHashMap<String, Entry>();
        for (int i = headings + 1; i < rows.size(); i++) {
            if (rows.get(i).stream().anyMatch(cell -> !cell.isEmpty())) {
                try {
                    Entry entry = list.entry(i + 1, rows.get(i));
                    entries.merge(entry.user().key, entry, UserList::joined);
                } catch (RefusedException refused) {
                    throw new AccountRefusal.BadRow(
                                    i + 1,
                                    refused.refusal() instanceof AccountRefusal.InvalidAccount invalid
                                            ? invalid.reason()
                                            : refused.refusal().message())
                            .exception();
                }
            }
        }
        if (entries.isEmpty() || entries.size() > MAX_USERS) {
            throw unreadable(
                    entries.isEmpty()
                            ? "it has no row below its headings"
                            : "it has more than " + MAX_USERS + " users");
        }
        return List.copyOf(entries.values());
    }

    /** The first of the top rows that has the most headings. A title above it has fewer. */
    private static int headingRow(List<List<String>> rows) {
        int best = 0;
        for (int i = 1; i < Math.min(rows.size(), ROWS_ABOVE); i++) {
            best = columnsOf(rows, i).size() > columnsOf(rows, best).size() ? i : best;
        }
        return best;
    }

    private static Map<Heading, Integer> columnsOf(List<List<String>> rows, int row) {
        var found = new EnumMap<Heading, Integer>(Heading.class);
        List<String> cells = rows.isEmpty() ? List.of() : rows.get(row);
        for (int i = 0; i < cells.size(); i++) {
            String word = cells.get(i).toLowerCase(Locale.ROOT).replaceAll("[\\s_.:-]", "");
            for (Heading heading : Heading.values()) {
                if (heading.words.matcher(word).matches()) {
                    found.putIfAbsent(heading, i);
                }
            }
        }
        return found;
    }

    private Entry entry(int number, List<String> row) {
        Function<Heading, String> cell = heading -> Optional.ofNullable(columns.get(heading))
                .filter(column -> column < row.size())
                .map(row::get)
                .filter(text -> !text.equals("NULL"))
                .orElse("");
        // Beside a column of user names, Name is the person's.
        boolean nameIsUser = !columns.containsKey(Heading.USER);
        String name = firstOf(cell.apply(nameIsUser ? Heading.NAME : Heading.USER), cell.apply(Heading.EMAIL));
        String domain =
                name.contains("\\") ? User.domainOf(name) : firstOf(cell.apply(Heading.DOMAIN), User.AUTHORS_DOMAIN);
        require(!name.isEmpty(), "it has no user name");
        // Such as a spreadsheet's closing "Total: 12".
        require(
                !name.contains(":") && name.codePoints().anyMatch(Character::isLetterOrDigit),
                Refusal.quote(name) + " doesn't look like a user name");
        String qualified = name.contains("\\") ? name : domain + "\\" + name;
        if (!AccountRules.isBuiltIn(qualified)) {
            AccountRules.checkName(qualified);
        }
        var user = new AccountRow(qualified, false);
        String fullName = firstOf(
                cell.apply(Heading.FULL_NAME),
                nameIsUser ? "" : cell.apply(Heading.NAME),
                (cell.apply(Heading.FIRST_NAME) + " " + cell.apply(Heading.LAST_NAME)).strip());
        user.set(new Profile(
                fullName, cell.apply(Heading.EMAIL), cell.apply(Heading.LANGUAGE), cell.apply(Heading.TIME_ZONE)));
        user.administrator = yes(cell.apply(Heading.ADMINISTRATOR), false);
        user.disabled = yes(cell.apply(Heading.DISABLED), false) || !yes(cell.apply(Heading.ENABLED), true);
        user.passwordHash = hashOf(cell.apply(Heading.HASH), cell.apply(Heading.SALT));
        var roles = new TreeSet<String>(String.CASE_INSENSITIVE_ORDER);
        Stream.of(cell.apply(Heading.ROLES).split("[,;|\\n]", -1))
                .map(String::strip)
                .filter(role -> !role.isEmpty())
                .forEach(role -> roles.add(role.contains("\\") ? role : domain + "\\" + role));
        roles.forEach(AccountRules::checkName);
        AccountRules.checkRoles(roles);
        return new Entry(number, user, roles);
    }

    private static Entry joined(Entry first, Entry again) {
        AccountRow one = first.user();
        AccountRow other = again.user();
        require(
                one.profile().equals(other.profile())
                        && one.administrator == other.administrator
                        && one.disabled == other.disabled
                        && Objects.equals(one.passwordHash, other.passwordHash),
                "row " + first.row() + " has the same user name with other details");
        first.roles().addAll(again.roles());
        AccountRules.checkRoles(first.roles());
        return first;
    }

    private static @Nullable String hashOf(String hash, String salt) {
        Optional<String> stored = MembershipHashes.stored(hash, salt);
        require(
                hash.isEmpty() || stored.isPresent(),
                "its password is not a hash with a salt, as Sitecore keeps them. Leave plain passwords out, and invite those users");
        return stored.orElse(null);
    }

    private static boolean yes(String cell, boolean ifEmpty) {
        boolean on = cell.matches("(?i)1|x|y|yes|true|on");
        require(on || cell.matches("(?i)|0|n|no|false|off"), Refusal.quote(cell) + " is neither yes nor no");
        return cell.isEmpty() ? ifEmpty : on;
    }

    private static String firstOf(String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AccountRefusal.InvalidAccount(otherwise).exception();
        }
    }

    private static RefusedException unreadable(String reason) {
        return new AccountRefusal.UnreadableList(reason).exception();
    }
}
