package org.pandocms.core.tasks;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.pandocms.core.api.TaskCommand;
import org.pandocms.core.identity.User;
import org.pandocms.core.locks.Locks;

/** Releases the locks of users who have changed nothing for some hours. */
record ReleaseIdleLocks(Supplier<Locks> locks) implements TaskCommand {
    private static final int USUAL_HOURS = 8;
    private static final int MAX_HOURS = 8_760;

    @Override
    public String name() {
        return "release-idle-locks";
    }

    @Override
    public void check(Map<String, String> parameters) {
        idle(parameters);
    }

    @Override
    public String run(Run run) {
        int released = locks.get().releaseIdle(User.SYSTEM, idle(run.parameters()));
        return "Released " + released + (released == 1 ? " lock." : " locks.");
    }

    private static Duration idle(Map<String, String> parameters) {
        String text = parameters.getOrDefault("hours", Integer.toString(USUAL_HOURS));
        int hours = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
        if (hours < 1 || hours > MAX_HOURS || !Set.of("hours").containsAll(parameters.keySet())) {
            throw new IllegalArgumentException(
                    "The only parameter is hours, a whole number from 1 to " + MAX_HOURS + ".");
        }
        return Duration.ofHours(hours);
    }
}
