package org.pandocms.core.modelling;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals to change a template or a field. */
public sealed interface ModellingRefusal extends Refusal {

    record InheritanceLoop(List<String> loop) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The templates would inherit in a loop: " + String.join(" → ", loop) + ".";
        }
    }

    record NotATemplate(String reference) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return Refusal.quote(reference) + " is not a template.";
        }
    }

    record NotAField(ItemPath item) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return item + " is not a template field.";
        }
    }

    record TemplateInUse(ItemPath template, int items) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The template " + template + " is used by " + items + (items == 1 ? " item" : " items")
                    + ". Delete them or change their template first.";
        }
    }

    record FixedTemplate(ItemPath item) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return item + " belongs to a package or holds standard values, so its template can't change.";
        }
    }

    record PackagedField(ItemPath field) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return field + " belongs to a package, so its type and scope can't change.";
        }
    }

    /** Names the first losses, on items that the author can read. */
    record WouldLoseValues(ItemPath field, int total, List<Loss> losses) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            String example = losses.stream()
                    .findFirst()
                    .map(loss -> ", such as " + Refusal.quote(loss.value()) + " on " + loss.path())
                    .orElse("");
            return "This change of " + field + " would lose " + total + (total == 1 ? " value" : " values") + example
                    + ". To go on, use change-field with acceptLoss. The values then stay in history.";
        }
    }

    record UnknownType(String type) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "There is no field type " + Refusal.quote(type) + ".";
        }
    }

    record TemplateInherited(ItemPath template, String heir) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The template " + template + " is a base of " + Refusal.quote(heir)
                    + ". Take it out of there first, or delete it with its links.";
        }
    }

    record TemplateDeleted(ItemPath item, ItemId template) implements ModellingRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The template of " + item + " is deleted too. Restore " + template + " first.";
        }
    }
}
