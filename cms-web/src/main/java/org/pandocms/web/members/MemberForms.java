package org.pandocms.web.members;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.UnsupportedEncodingException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.identity.Browsers;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.members.Doors;
import org.pandocms.core.members.MemberRefusal;
import org.pandocms.core.members.Members;
import org.pandocms.core.members.MembersArea;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;
import org.pandocms.web.views.FormState;

/** Takes what a site's forms post to their own page. The field {@code pando_member} says which form it is. */
public final class MemberForms {
    private static final int MAX_BYTES = 16 << 10;

    /** A path on this host. Browsers take a backslash for a slash, and drop tabs and line breaks. */
    private static final Pattern LOCAL = Pattern.compile("/(?![/\\\\])[!-\\[\\]-~]{0,2000}");

    /** Either where to go, or what to show on the page. */
    public record Outcome(int status, String location, FormState state) {}

    private final Pando pando;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final MembersArea area;
    private final ContentReader visitor;

    public MemberForms(
            Pando pando,
            HttpServletRequest request,
            HttpServletResponse response,
            MembersArea area,
            ContentReader visitor) {
        this.pando = pando;
        this.request = request;
        this.response = response;
        this.area = area;
        this.visitor = visitor;
    }

    /** Refuses a form that is large, or comes from another site. A page has no token to send, since it is cached for all. */
    public static boolean isPosted(HttpServletRequest request) {
        if (!request.getMethod().equals("POST")
                || !requireNonNullElse(request.getContentType(), "").startsWith("application/x-www-form-urlencoded")) {
            return false;
        } else if (request.getContentLengthLong() > MAX_BYTES || request.getHeader("Transfer-Encoding") != null) {
            throw new RequestRefusal.BodyTooLarge(MAX_BYTES).exception();
        } else if (Browsers.isFromElsewhere(request::getHeader)) {
            throw new MemberRefusal("This form was sent from another site.").exception();
        }
        try {
            request.setCharacterEncoding(UTF_8.name());
        } catch (UnsupportedEncodingException e) {
            throw new IllegalStateException("Every Java runtime has UTF-8", e);
        }
        return request.getParameter("pando_member") != null;
    }

    /** What a page shows when it is opened by a mailed link. */
    public static FormState opened(HttpServletRequest request, Pando pando, MembersArea area) {
        String key = request.getParameter(Doors.KEY);
        if (key == null) {
            return FormState.NONE;
        }
        return pando.identities()
                .members()
                .holderOf(area, key)
                .map(name -> new FormState(FormState.CHOOSE, "", name.substring(name.indexOf('\\') + 1), ""))
                .orElse(new FormState("sign-in", "ended", "", ""));
    }

    public Outcome take() {
        String form = field("pando_member");
        try {
            return switch (form) {
                case "sign-in" ->
                    signedIn(pando.identities().members().signIn(area, field("email"), field("password"), client()));
                case FormState.CHOOSE ->
                    signedIn(pando.identities()
                            .members()
                            .choosePassword(area, field(Doors.KEY), field("password"), client()));
                case "sign-out" -> signedIn("");
                case "register" -> {
                    pando.identities()
                            .members()
                            .register(
                                    area,
                                    new Profile(field("name"), field("email"), "", ""),
                                    visitor,
                                    Requests.address(request),
                                    client());
                    yield shown(HttpServletResponse.SC_OK, form, "sent");
                }
                case "reset" -> {
                    pando.identities()
                            .members()
                            .reset(area, field("email"), visitor, Requests.address(request), client());
                    yield shown(HttpServletResponse.SC_OK, form, "sent");
                }
                default -> throw new RequestRefusal.Malformed("pando_member names no form.").exception();
            };
        } catch (RefusedException refused) {
            return failed(form, refused);
        }
    }

    private Outcome failed(String form, RefusedException refused) {
        Refusal refusal = refused.refusal();
        String result;
        if (refusal instanceof AccountRefusal.WrongPassword || refusal instanceof AccountRefusal.Disabled) {
            result = "wrong";
        } else if (refusal instanceof AccountRefusal.TooManyAttempts) {
            result = "too-often";
        } else if (refusal instanceof AccountRefusal.WeakPassword) {
            result = "weak";
        } else if (refusal instanceof AccountRefusal.InvalidAccount) {
            result = "invalid";
        } else if (refusal instanceof AccountRefusal.LinkEnded) {
            return shown(refusal.kind().status(), "sign-in", "ended");
        } else if (refusal instanceof AccountRefusal.NoMail || refusal instanceof MemberRefusal) {
            result = "unavailable";
        } else {
            throw refused;
        }
        // 401 would ask the browser for a password of its own.
        return shown(
                refusal.kind() == Refusal.Kind.NOT_SIGNED_IN
                        ? Refusal.Kind.INVALID.status()
                        : refusal.kind().status(),
                form,
                result);
    }

    private Outcome shown(int status, String form, String result) {
        return new Outcome(status, "", new FormState(form, result, field("email"), field("name")));
    }

    /** The session that the browser had ends in any case, so that none is carried over a sign-in. */
    private Outcome signedIn(String secret) {
        MemberCookie.session(request, response, pando)
                .ifPresent(pando.identities().sessions()::signOut);
        MemberCookie.set(request, response, secret);
        String location = Stream.of(secret.isEmpty() ? "" : field("next"), request.getRequestURI())
                .filter(LOCAL.asMatchPredicate())
                .findFirst()
                .orElse("/");
        return new Outcome(HttpServletResponse.SC_SEE_OTHER, location, FormState.NONE);
    }

    private Members.Client client() {
        return new Members.Client(request.getRemoteAddr(), requireNonNullElse(request.getHeader("User-Agent"), ""));
    }

    private String field(String name) {
        return requireNonNullElse(request.getParameter(name), "");
    }
}
