package org.pandocms.core.reads;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * All that a result depends on.
 *
 * @param inputs the values that were asked for; empty for one that was not there
 * @param expires in milliseconds since 1970; 0 for a result that must not be kept at all
 */
public record Trace(Reads reads, Map<Input, Optional<String>> inputs, long expires) {
    public boolean fits(Input.Source source) {
        for (Map.Entry<Input, Optional<String>> input : inputs.entrySet()) {
            if (!Objects.equals(input.getValue().orElse(null), source.valueOf(input.getKey()))) {
                return false;
            }
        }
        return true;
    }
}
