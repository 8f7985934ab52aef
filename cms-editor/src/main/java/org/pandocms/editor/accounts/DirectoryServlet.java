package org.pandocms.editor.accounts;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Map;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.requests.JsonServlet;

/** Gives what the screens for people and access offer to choose from. */
@WebServlet("/pando/api/admin/directory")
public class DirectoryServlet extends JsonServlet<DirectoryServlet.Question> {
    record Question() {}

    record Directory(
            List<RoleJson> roles,
            List<String> domains,
            List<SiteJson> sites,
            List<PersonJson.LanguageName> languages,
            boolean sendsMail) {}

    /** The users are those who are directly in it. */
    record RoleJson(String name, List<String> roles, long users) {}

    record SiteJson(String id, String name, String start, List<PersonJson.LanguageName> languages) {}

    @Inject
    Pando pando;

    public DirectoryServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        User user = author.user();
        Map<String, Long> counts = pando.identities().people().headcounts(user);
        return new Directory(
                pando.identities().people().allRoles(user).stream()
                        .map(role -> new RoleJson(role.name(), role.roles(), counts.getOrDefault(role.name(), 0L)))
                        .toList(),
                pando.identities().people().domains(user),
                Sites.of(author.draft(Language.ENGLISH)).all().stream()
                        .map(site -> new SiteJson(
                                site.id().toString(),
                                site.name(),
                                site.startItem().toString(),
                                PersonJson.LanguageName.of(site.languages())))
                        .toList(),
                PersonJson.LanguageName.all(author),
                pando.outbox().sendsMail());
    }
}
