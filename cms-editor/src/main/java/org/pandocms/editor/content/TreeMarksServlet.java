package org.pandocms.editor.content;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.packages.KeptInFiles;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.validation.Level;
import org.pandocms.core.validation.Validator;
import org.pandocms.core.workflow.Workflow;
import org.pandocms.core.workflow.Workflows;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Tells how items stand, by their ids. That takes longer than listing them, so the tree asks afterwards. */
@WebServlet("/pando/api/content/marks")
public class TreeMarksServlet extends JsonServlet<TreeMarksServlet.Question> {

    private static final int MAX_ITEMS = 100;

    record Question(List<String> items, String language) {}

    /**
     * @param waits the workflow state in which it waits, or empty
     * @param lockedBy empty if nobody has checked it out
     * @param faults how many findings hold back its publishing
     */
    record Marks(
            LiveStatus status,
            String waits,
            String lockedBy,
            long faults,
            @Nullable KeptInFiles kept) {}

    @Inject
    Pando pando;

    public TreeMarksServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        RequestRefusal.limit(question.items(), MAX_ITEMS);
        ContentReader draft = author.draft(Language.of(question.language()));
        var validator = new Validator();
        return question.items().stream()
                .flatMap(id -> ItemId.parse(id).stream())
                .distinct()
                .flatMap(id -> draft.item(id).stream())
                .collect(Collectors.toMap(
                        item -> item.id().toString(),
                        item -> new Marks(
                                pando.publishing().timetable().status(item),
                                Workflows.standing(item)
                                        .filter(Workflows.Standing::waits)
                                        .map(Workflows.Standing::state)
                                        .map(Workflow.State::name)
                                        .orElse(""),
                                pando.locks()
                                        .on(item)
                                        .map(lock -> Texts.personOf(lock.owner()))
                                        .orElse(""),
                                validator.check(item).stream()
                                        .filter(finding -> finding.level() == Level.BLOCKING)
                                        .count(),
                                KeptInFiles.of(item))));
    }
}
