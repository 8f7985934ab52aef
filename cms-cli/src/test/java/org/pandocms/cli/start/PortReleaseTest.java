package org.pandocms.cli.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class PortReleaseTest {
    @Test
    void aPortThatIsLetGoAMomentLaterCountsAsFree() throws IOException {
        InetAddress host = InetAddress.getLoopbackAddress();
        FutureTask<Boolean> check;
        try (var dying = new ServerSocket(0, 1, host)) {
            check = new FutureTask<>(new Address(host, dying.getLocalPort())::requireFree, true);
            var thread = new Thread(check);
            thread.start();
            while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
        }

        assertThat(check).succeedsWithin(Duration.ofSeconds(30));
    }
}
