package org.pandocms.web.themes;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** While themes reload, lets the API and the editor see a theme's new items without a visit to a page first. */
@WebFilter(
        urlPatterns = {"/-/api/*", "/pando/*"},
        asyncSupported = true)
public class ReloadFilter extends HttpFilter {
    @Inject
    transient ThemeLibrary library;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        library.current();
        chain.doFilter(request, response);
    }
}
