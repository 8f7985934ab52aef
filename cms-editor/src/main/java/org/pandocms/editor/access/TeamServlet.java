package org.pandocms.editor.access;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Set;
import org.pandocms.core.Pando;
import org.pandocms.core.access.SetUpTeam;
import org.pandocms.core.access.Teams;
import org.pandocms.core.item.Language;
import org.pandocms.editor.requests.JsonServlet;

/** Says what a role may do on a site, so that its team's form starts from that. */
@WebServlet("/pando/api/admin/team")
public class TeamServlet extends JsonServlet<TeamServlet.Question> {
    record Question(String name, String site) {}

    /** It has no languages if it may not edit the site. */
    record Team(List<String> languages, Set<SetUpTeam.Duty> duties) {}

    @Inject
    Pando pando;

    public TeamServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Teams.Standing standing = pando.identities().teams().standing(author.user(), question.name(), question.site());
        return new Team(standing.languages().stream().map(Language::code).toList(), standing.duties());
    }
}
