package org.pandocms.it.bench;

import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Asks for pages at a steady rate. A time counts from when its request was due, so a stall shows in all that it holds up. */
final class Visitors {
    private static final int VISITORS = 4;
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(20);

    /** They ask for this many pages, which are spread over the site. */
    static final int PAGES = 200;

    private final ArticleServer server;
    private final int spread;

    Visitors(ArticleServer server, int pagesOfSite) {
        this.server = server;
        this.spread = pagesOfSite / PAGES;
    }

    /** The times of all requests that were due during the work. */
    Timing during(Runnable work) {
        Queue<Double> times = new ConcurrentLinkedQueue<>();
        var end = new AtomicLong(Long.MAX_VALUE);
        long start = System.nanoTime();
        List<CompletableFuture<Void>> visitors = IntStream.range(0, VISITORS)
                .mapToObj(visitor -> CompletableFuture.runAsync(
                        () -> {
                            var random = new Random(visitor);
                            for (long due = PAUSE * visitor / VISITORS; due < end.get(); due += PAUSE) {
                                while (System.nanoTime() - start < due) {
                                    LockSupport.parkNanos(start + due - System.nanoTime());
                                }
                                int page = random.nextInt(PAGES) * spread;
                                server.require(Articles.address(page), "Article " + page + ",");
                                times.add((double) (System.nanoTime() - start - due));
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();
        try {
            work.run();
        } finally {
            end.set(System.nanoTime() - start);
        }
        visitors.forEach(CompletableFuture::join);
        return new Timing(times.stream().sorted().toList());
    }
}
