package org.pandocms.cli.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.cli.console.Failure;
import org.pandocms.cli.data.DataFolder;

/** The server that a command talks to, and the token that it shows there. */
public final class Target {
    private final URI url;
    private final String token;

    private Target(URI url, String token) {
        if (!token.matches("[\\x21-\\x7E]+")) {
            throw new Failure("The token has characters that no token has: check PANDO_TOKEN.");
        }
        this.url = url;
        this.token = token;
    }

    /** Takes the flag, then the environment, then the data folder, whose token goes to its own server only. */
    public static Target find(@Nullable String flag, Map<String, String> environment, DataFolder data) {
        var named = Optional.ofNullable(flag)
                .or(() -> setting(environment, "PANDO_URL"))
                .map(Target::parse);
        var token = setting(environment, "PANDO_TOKEN");
        if (named.isPresent() && token.isPresent()) {
            return new Target(named.get(), token.get());
        }
        // The port of a server that has ended may be another program's by now.
        var local = DataFolder.read(data.url()).filter(url -> data.isInUse()).map(Target::parse);
        if (named.isPresent() && local.filter(url -> isSame(url, named.get())).isEmpty()) {
            throw new Failure("Set PANDO_TOKEN to a token for " + named.get() + ": it is not a server that runs on "
                    + data.path() + ".");
        }
        return new Target(
                local.orElseThrow(() -> new Failure("No server is ready on " + data.path()
                        + ": run pando start first, or name a server with --data or --url.")),
                token.or(() -> DataFolder.read(data.token()))
                        .orElseThrow(() -> new Failure(
                                data.token() + " is missing: start the server again, or set PANDO_TOKEN.")));
    }

    URI url() {
        return url;
    }

    String token() {
        return token;
    }

    private static Optional<String> setting(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    private static URI parse(String text) {
        URI url;
        try {
            url = new URI(text.replaceAll("/+$", ""));
        } catch (URISyntaxException e) {
            throw notAnAddress(text);
        }
        if (!String.valueOf(url.getScheme()).matches("(?i)https?")
                || url.getHost() == null
                || url.getPort() > 65535
                || url.getUserInfo() != null
                || url.getQuery() != null
                || url.getFragment() != null) {
            throw notAnAddress(text);
        }
        return url;
    }

    private static Failure notAnAddress(String text) {
        return new Failure(text + " is not a server's address, such as http://localhost:8080.");
    }

    private static boolean isSame(URI one, URI other) {
        return spelling(one).equals(spelling(other));
    }

    private static String spelling(URI url) {
        return url.toString().toLowerCase(Locale.ROOT).replace("//127.0.0.1:", "//localhost:");
    }
}
