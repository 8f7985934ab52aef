package org.pandocms.it.rights;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pandocms.it.harness.Checkout;

/** One line of {@code doors.txt}. A status that it leaves out is 0. */
record Door(Who least, String method, String address, String body, int status, int refusal) {
    /** Each gets through wherever those before do, except that members and authors have doors of their own. */
    enum Who {
        ANYONE,
        MEMBER,
        AUTHORS,
        TEAM,
        ADMIN
    }

    static List<Door> all() throws IOException {
        return Files.readAllLines(Checkout.ROOT.resolve("it-tests/src/test/resources/rights/doors.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Door::parse)
                .toList();
    }

    private static Door parse(String line) {
        List<String> parts =
                Stream.of((line + "|||").split("\\|", -1)).map(String::strip).toList();
        String[] request = parts.get(1).split(" ", 2);
        return new Door(
                Who.valueOf(parts.get(0).toUpperCase(Locale.ROOT)),
                request[0],
                request[1].matches("(http:|/-|/pando).*") ? request[1] : "/-/api/v1" + request[1],
                parts.get(2),
                Integer.parseInt("0" + parts.get(3)),
                Integer.parseInt("0" + parts.get(4)));
    }

    boolean admits(Who caller) {
        return least == Who.MEMBER ? caller == Who.MEMBER : caller.compareTo(least) >= 0;
    }

    String path() {
        return address.replaceAll("^http://[^/]*|\\?.*", "");
    }

    @Override
    public String toString() {
        return method + " " + address + " " + body;
    }
}
