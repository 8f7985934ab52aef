package org.pandocms.core.sso;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.oauth2.sdk.GeneralException;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.OutsideUser;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.settings.Settings;

/** One attempt goes from {@link #start} through the provider to {@link #finish}. Its secret waits in the browser meanwhile. */
public final class SingleSignOn {
    private static final System.Logger LOG = System.getLogger(SingleSignOn.class.getName());

    private final SsoSettings settings;
    private final Accounts accounts;

    /** Found at the first attempt, so that Pando starts while its provider is down. */
    private volatile @Nullable Provider provider;

    private SingleSignOn(SsoSettings settings, Accounts accounts) {
        this.settings = settings;
        this.accounts = accounts;
    }

    /** Empty if no provider is set. Throws if a setting is wrong. */
    public static Optional<SingleSignOn> of(Settings settings, Accounts accounts) {
        return SsoSettings.of(settings).map(found -> new SingleSignOn(found, accounts));
    }

    /** Where to send the browser. The provider sends it on to {@code back}, which it must know. */
    public URI start(String secret, URI back) {
        try {
            return provider().start(secret, back);
        } catch (IOException | GeneralException failure) {
            throw failed(failure);
        }
    }

    /** The user whom the provider's answer is for, with the roles that their claims give now. */
    public User finish(String secret, URI back, Map<String, List<String>> parameters) {
        Map<String, Object> claims;
        try {
            claims = provider().finish(secret, back, parameters);
        } catch (IOException | GeneralException | BadJOSEException | JOSEException failure) {
            throw failed(failure);
        }
        OutsideUser user = settings.mapping().userOf(settings.issuer(), claims);
        if (!settings.mapping().admits(claims)) {
            user.shutOutOf(accounts);
            throw new SsoRefusal("Your account has no access to this Pando. Ask an administrator for it.").exception();
        }
        return user.admitTo(accounts);
    }

    private Provider provider() throws IOException, GeneralException {
        Provider known = provider;
        if (known == null) {
            known = new Provider(settings);
            provider = known;
        }
        return known;
    }

    private RefusedException failed(Exception failure) {
        LOG.log(
                System.Logger.Level.WARNING,
                "Single sign-on as {0} failed: {1}",
                settings,
                Refusal.quote(failure.toString().replaceAll("\\p{Cntrl}", " ")));
        return new SsoRefusal("Single sign-on failed. The server's log has the cause.").exception();
    }
}
