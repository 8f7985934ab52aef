package org.pandocms.core.blueprints;

import org.pandocms.core.item.Refusal;

/** Refusals to make a site. */
public sealed interface BlueprintRefusal extends Refusal {

    record NotASite(String reference) implements BlueprintRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return Refusal.quote(reference) + " is not a site with a start item.";
        }
    }

    record NoHost(String host) implements BlueprintRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return Refusal.quote(host) + " is not a host such as example.org or *.example.org.";
        }
    }

    record AddressTaken(String site) implements BlueprintRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The site " + Refusal.quote(site) + " has that host, port and folder already.";
        }
    }
}
