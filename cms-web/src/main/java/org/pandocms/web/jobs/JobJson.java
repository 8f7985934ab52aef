package org.pandocms.web.jobs;

import jakarta.ws.rs.core.Response;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.jobs.Job;
import org.pandocms.web.rest.Problem;

/**
 * A job as the API gives it.
 *
 * @param state {@code running}, {@code done} with a result, or {@code failed} with a problem
 */
public record JobJson(
        String id,
        String state,
        String phase,
        int done,
        int total,
        @Nullable Object result,
        @Nullable Problem problem) {
    /** The answer to a request that started the job. */
    public static Response accepted(Job job) {
        return Response.accepted(of(job))
                .location(URI.create("jobs/" + job.id()))
                .build();
    }

    static JobJson of(Job job) {
        Job.Status status = job.status();
        RuntimeException failure = status.failure();
        String state = status.result() == null ? "running" : "done";
        return new JobJson(
                job.id().toString(),
                failure == null ? state : "failed",
                status.phase(),
                status.done(),
                status.total(),
                status.result(),
                failure == null ? null : Problem.of(failure));
    }
}
