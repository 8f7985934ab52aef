package org.pandocms.core.tasks;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.pandocms.core.api.TaskCommand;

/** An extension's command. It does what a test has registered under its parameter {@code work}. */
public final class ProbeCommand implements TaskCommand {
    private static final Map<String, Work> WORK = new ConcurrentHashMap<>();

    interface Work {
        String run(Run run) throws Exception;
    }

    /** Gives the parameters of a schedule that does this work. */
    static String doing(Work work) {
        String key = UUID.randomUUID().toString();
        WORK.put(key, work);
        return "work=" + key;
    }

    @Override
    public String name() {
        return "Acme.Probe";
    }

    @Override
    public String run(Run run) throws Exception {
        return WORK.get(run.parameters().get("work")).run(run);
    }
}
