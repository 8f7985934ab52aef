package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Forecasts {
    public String at(String town) {
        if (town.equals("Atlantis")) {
            throw new IllegalStateException("No station in Atlantis");
        }
        return "Rain in " + town;
    }
}
