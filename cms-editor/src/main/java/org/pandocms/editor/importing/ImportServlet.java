package org.pandocms.editor.importing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.importing.ImportReport;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.importing.Inbox;
import org.pandocms.core.importing.Notes;
import org.pandocms.core.item.Language;
import org.pandocms.editor.publishing.WorkJson;
import org.pandocms.editor.requests.EditorServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.requests.Wording;

/** Takes files as the body of the request, and starts their import as a job. */
@WebServlet("/pando/api/admin/import")
public class ImportServlet extends EditorServlet {
    record FoundSite(String id, String name) {}

    /** @param heldBack the items that were not published, by the reason */
    record Outcome(
            int created,
            int updated,
            int unchanged,
            int removed,
            int media,
            List<String> languages,
            List<ImportReport.Difference> differences,
            List<ImportReport.Note> skipped,
            List<ImportReport.Note> warnings,
            List<ImportReport.Note> heldBack,
            List<FoundSite> sites) {}

    @Inject
    Pando pando;

    @Override
    protected Object answer(HttpServletRequest request) throws IOException {
        User user = author.user();
        Importer.requireRight(user);
        Importer.Mode mode = Stream.of(Importer.Mode.values())
                .filter(each -> each.name().equals(request.getParameter("mode")))
                .findFirst()
                .orElseThrow(RequestRefusal::unreadable);
        Inbox inbox = pando.transfers().inbox();
        Path sent = inbox.keep(request.getInputStream(), request.getContentLengthLong());
        return WorkJson.of(Inbox.startOn(
                sent,
                pando.jobs(),
                user,
                "Import",
                progress -> outcomeOf(
                        inbox.zipped(sent, zip -> pando.transfers().importer().run(user, zip, mode, progress)))));
    }

    private static Outcome outcomeOf(ImportReport report) {
        var heldBack = new Notes();
        Optional.ofNullable(report.publication())
                .ifPresent(publication -> publication
                        .heldBack()
                        .forEach(held -> heldBack.add(
                                Wording.of(held.reason()), held.path().toString())));
        return new Outcome(
                report.created(),
                report.updated(),
                report.unchanged(),
                report.removed(),
                report.media(),
                report.languages().stream().map(Language::englishName).toList(),
                report.differences(),
                report.skipped(),
                report.warnings(),
                heldBack.list(),
                report.sites().stream()
                        .map(site -> new FoundSite(site.id().toString(), site.name()))
                        .toList());
    }
}
