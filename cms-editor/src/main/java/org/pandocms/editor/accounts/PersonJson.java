package org.pandocms.editor.accounts;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Account;
import org.pandocms.core.accounts.ApiTokens;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.editor.signin.Author;
import org.pandocms.editor.texts.Texts;

/** One user with all that their screen shows. The session is this browser's own. */
record PersonJson(
        Account account,
        List<Sessions.Listed> sessions,
        List<ApiTokens.Listed> tokens,
        String session,
        List<LanguageName> languages) {
    record LanguageName(String code, String name) {
        static List<LanguageName> of(Collection<Language> languages) {
            return languages.stream()
                    .map(language -> new LanguageName(language.code(), Texts.nameOf(language)))
                    .sorted(Comparator.comparing(LanguageName::name))
                    .toList();
        }

        static List<LanguageName> all(Author author) {
            return of(author.draft(Language.ENGLISH).languages());
        }
    }

    static PersonJson of(Pando pando, Author author, String name) {
        User by = author.user();
        return new PersonJson(
                pando.accounts().account(by, name),
                pando.identities().sessions().of(by, name),
                pando.identities().tokens().of(by, name),
                author.session().id(),
                LanguageName.all(author));
    }
}
