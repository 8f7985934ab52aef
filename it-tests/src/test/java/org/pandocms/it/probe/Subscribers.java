package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

@ApplicationScoped
public class Subscribers {
    private final Queue<String> addresses = new ConcurrentLinkedQueue<>();

    public void add(String address) {
        addresses.add(address);
    }

    public List<String> at(String domain) {
        return addresses.stream()
                .filter(address -> address.endsWith("@" + domain))
                .toList();
    }
}
