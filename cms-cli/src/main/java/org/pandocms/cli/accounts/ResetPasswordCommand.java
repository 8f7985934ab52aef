package org.pandocms.cli.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.net.URLEncoder;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.pandocms.cli.client.ServerOptions;
import org.pandocms.cli.console.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

/** Gets an administrator back in. The token in the data folder is the proof, so it is for whoever owns that folder. */
@Command(
        name = "reset-password",
        description = "Gives a user a new password, enables them, and turns their two-step sign-in off.")
public final class ResetPasswordCommand implements Callable<Integer> {
    private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";
    private static final int LENGTH = 20;
    private static final SecureRandom RANDOM = new SecureRandom();

    @Parameters(paramLabel = "USER", arity = "0..1", description = "The user (default: admin).")
    String user = "admin";

    @Mixin
    ServerOptions server = new ServerOptions();

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    private final Map<String, String> environment;

    public ResetPasswordCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws InterruptedException {
        String password = RANDOM.ints(LENGTH, 0, ALPHABET.length())
                .mapToObj(at -> ALPHABET.substring(at, at + 1))
                .collect(Collectors.joining());
        JsonNode changed = server.client(environment)
                .patch(
                        "/users/" + URLEncoder.encode(user, UTF_8).replace("+", "%20"),
                        Map.of("password", password, "disabled", false, "twoStep", false));
        PrintWriter out = spec.commandLine().getOut();
        out.println("Keep this password: it is shown only once. The user's sessions and tokens have ended.");
        out.println("  User:     " + Printable.lines(changed.path("name").asString(user)));
        out.println("  Password: " + password);
        return 0;
    }
}
