package org.pandocms.core.workflow;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.validation.Finding;
import org.pandocms.core.validation.Level;
import org.pandocms.core.validation.Validator;

/** Runs the validation actions of a command on all that it moves. */
public final class Checks {
    /** Sitecore's results, from the mildest. An action lets pass what is no worse than its {@code Max Result}. */
    private static final List<String> RESULTS =
            List.of("unknown", "valid", "suggestion", "warning", "error", "criticalerror", "fatalerror");

    private static final int WARNING = RESULTS.indexOf("warning");

    private Checks() {}

    /** Empty if the command has no such action, or all passes. */
    public static List<WorkflowRefusal.FailsValidation> failedBy(Transition transition) {
        ContentReader all =
                ContentReader.system(transition.main().item().reader().definitions());
        OptionalInt allowed = transition.actions().stream()
                .filter(step -> step.kind() == ActionKind.VALIDATE)
                .mapToInt(step -> RESULTS.indexOf(
                        all.require(step.id()).text("Max Result").strip().toLowerCase(Locale.ROOT)))
                .map(result -> result < 0 ? WARNING : result)
                .min();
        if (allowed.isEmpty()) {
            return List.of();
        }
        var validator = new Validator();
        return transition.moves().stream()
                .map(Transition.Move::item)
                .flatMap(item -> validator.check(item).stream()
                        .filter(finding -> resultOf(finding) > allowed.getAsInt())
                        .map(finding -> new WorkflowRefusal.FailsValidation(item.path(), finding.message())))
                .toList();
    }

    /** A rule that someone has put on a field is an error, and what Pando looks for by itself a warning. */
    private static int resultOf(Finding finding) {
        return WARNING + (finding.level() == Level.BLOCKING ? 2 : Validator.looksForByItself(finding) ? 0 : 1);
    }
}
