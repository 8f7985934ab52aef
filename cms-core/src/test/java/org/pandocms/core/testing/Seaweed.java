package org.pandocms.core.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** SeaweedFS as an S3 server on loopback, with the access key {@code key} and the secret {@code secret}. */
public final class Seaweed {
    private Seaweed() {}

    /** To be run in this folder, where its settings are written. */
    public static List<String> command(Path folder, int port, Callable<Integer> freePorts) throws Exception {
        Files.writeString(folder.resolve("s3.json"), """
                {"identities": [{"name": "pando", "credentials": [{"accessKey": "key", "secretKey": "secret"}], "actions": ["Admin", "Read", "Write", "List"]}]}""");
        var command = new ArrayList<>(List.of(
                "weed",
                "server",
                "-dir=.",
                "-ip=127.0.0.1",
                "-ip.bind=127.0.0.1",
                "-master.telemetry=false",
                "-master.volumeSizeLimitMB=64",
                "-s3",
                "-s3.config=s3.json",
                "-s3.port.iceberg=0",
                "-s3.port=" + port));
        for (String other : List.of(
                "master.port",
                "master.port.grpc",
                "volume.port",
                "volume.port.grpc",
                "filer.port",
                "filer.port.grpc",
                "s3.port.grpc")) {
            command.add("-" + other + "=" + freePorts.call());
        }
        return command;
    }
}
