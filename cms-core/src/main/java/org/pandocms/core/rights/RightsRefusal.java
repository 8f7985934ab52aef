package org.pandocms.core.rights;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;

/** Refusals for want of a right. */
public sealed interface RightsRefusal extends Refusal {
    /** The right is named as a rule would name it. */
    record Denied(String user, String right, ItemPath item) implements RightsRefusal {
        public Denied(String user, Right right, ItemPath item) {
            this(user, right.toString(), item);
        }

        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return user + " lacks the right " + right + " on " + item + ".";
        }
    }

    record ClosedLanguage(String user, Right right, Language language) implements RightsRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return user + " lacks the right " + right + " on the language " + language + ".";
        }
    }

    record DraftIsForAuthors() implements RightsRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return "Only authors who are signed in can read or change the draft.";
        }
    }

    record AdministratorsOnly(String task) implements RightsRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return "Only an administrator can " + task + ".";
        }
    }

    record MayNotPublish(String user) implements RightsRefusal {
        @Override
        public Kind kind() {
            return Kind.DENIED;
        }

        @Override
        public String message() {
            return user + " may not publish. That takes the right item:publish.";
        }
    }
}
