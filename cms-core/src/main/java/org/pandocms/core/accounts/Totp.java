package org.pandocms.core.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.net.URLEncoder;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.pandocms.core.identity.Secrets;
import org.pandocms.core.item.Sha256;

/** Codes of an authenticator app by RFC 6238, with six digits every 30 seconds, and the codes that stand in for a lost app. */
final class Totp {
    private static final TimeBasedOneTimePasswordGenerator GENERATOR = new TimeBasedOneTimePasswordGenerator();
    private static final int SECRET_BYTES = 20;
    private static final int RECOVERY_CODES = 8;

    private Totp() {}

    static String newSecret() {
        return new Base32().encodeToString(Secrets.bytes(SECRET_BYTES));
    }

    static boolean isSecret(String text) {
        return text.matches("[A-Z2-7]{32}");
    }

    /** What an app reads from the QR code. */
    static String address(String secret, String user, String host) {
        return "otpauth://totp/Pando:"
                + URLEncoder.encode(user + " at " + host, UTF_8).replace("+", "%20") + "?secret=" + secret
                + "&issuer=Pando";
    }

    /** Uses the code up, if it is the app's present one or a recovery code. */
    static boolean take(AccountRow user, String typed, Instant now) {
        String code = typed.replaceAll("[\\s-]", "").toLowerCase(Locale.ROOT);
        long present = now.getEpochSecond() / GENERATOR.getTimeStep().toSeconds();
        // One step either way, for a slow hand or a clock that is a little off.
        for (long step = Math.max(present - 1, user.totpStep + 1); step <= present + 1; step++) {
            if (MessageDigest.isEqual(codeAt(user.totpSecret, step).getBytes(UTF_8), code.getBytes(UTF_8))) {
                user.totpStep = step;
                return true;
            }
        }
        var hashes = new ArrayList<>(List.of(user.recoveryHashes.split(" ", -1)));
        boolean recovers = hashes.remove(Sha256.hex(code));
        user.recoveryHashes = String.join(" ", hashes);
        return recovers;
    }

    /** They replace the user's earlier ones, and can't be shown again. */
    static List<String> newRecoveryCodes(AccountRow user) {
        List<String> codes =
                Stream.generate(Secrets::password).limit(RECOVERY_CODES).toList();
        user.recoveryHashes = codes.stream().map(Sha256::hex).collect(Collectors.joining(" "));
        return codes.stream().map(code -> code.replaceAll("(.{5})(?!$)", "$1-")).toList();
    }

    private static String codeAt(String secret, long step) {
        try {
            return GENERATOR.generateOneTimePasswordString(
                    new SecretKeySpec(new Base32().decode(secret), GENERATOR.getAlgorithm()),
                    Instant.EPOCH.plus(GENERATOR.getTimeStep().multipliedBy(step)),
                    Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException("A stored secret is no key", e);
        }
    }
}
