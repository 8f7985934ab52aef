package org.pandocms.core.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs by the Standard Webhooks specification. A target's secret is derived, so that content never holds one. */
public final class Signer {
    private static final String ALGORITHM = "HmacSHA256";

    private final byte[] installationKey;

    public Signer(String installationKey) {
        this.installationKey = installationKey.getBytes(UTF_8);
    }

    public String secret(Target target) {
        return "whsec_" + Base64.getEncoder().encodeToString(key(target));
    }

    /** The headers that go with one attempt. */
    public Map<String, String> headers(Target target, String messageId, Instant now, String body) {
        String seconds = Long.toString(now.getEpochSecond());
        byte[] signature = mac(key(target), messageId + "." + seconds + "." + body);
        return Map.of(
                "webhook-id", messageId,
                "webhook-timestamp", seconds,
                "webhook-signature", "v1," + Base64.getEncoder().encodeToString(signature));
    }

    /** The URL counts, so that a former receiver can't sign for the next one. */
    private byte[] key(Target target) {
        return mac(installationKey, target.id() + " " + target.url());
    }

    private static byte[] mac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }
}
