package org.pandocms.editor.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The editor's addresses, as far as signing in must know them. */
public final class Addresses {
    public static final String HOME = "/pando/";
    public static final String LOGIN = "/pando/login";
    static final String LOGOUT = "/pando/logout";
    static final String FORGOT = "/pando/forgot";
    static final String PASSWORD = "/pando/password";
    static final String SSO = "/pando/sso";
    static final String SSO_BACK = SSO + "/callback";

    /** Those that need no session. */
    static final Set<String> OPEN = Set.of(LOGIN, FORGOT, PASSWORD, SSO, SSO_BACK);

    private static final Pattern RETURNABLE = Pattern.compile("/pando/[a-z]+(\\?[\\w%&=.{}+/-]{0,1000})?");

    private Addresses() {}

    /** The decoded path by which the container chose the servlet, so that no other spelling slips past the guard. */
    public static String pathOf(HttpServletRequest request) {
        return request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
    }

    static boolean isEditors(String path) {
        return path.equals("/pando") || path.startsWith(HOME);
    }

    /** Where to go after signing in: the wanted address if it is one of the editor's, else its start. */
    static String returnTo(@Nullable String wanted) {
        boolean returnable = wanted != null
                && RETURNABLE.matcher(wanted).matches()
                && OPEN.stream().noneMatch(wanted::startsWith)
                && !wanted.startsWith(LOGOUT);
        return returnable ? requireNonNull(wanted) : HOME;
    }

    /** The sign-in page, which leads back to what this request asked for. */
    static String loginBefore(HttpServletRequest request) {
        String query = request.getQueryString();
        String wanted = returnTo(pathOf(request) + (query == null ? "" : "?" + query));
        return wanted.equals(HOME) ? LOGIN : LOGIN + "?next=" + URLEncoder.encode(wanted, UTF_8);
    }
}
