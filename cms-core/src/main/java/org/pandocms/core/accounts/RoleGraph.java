package org.pandocms.core.accounts;

import jakarta.persistence.EntityManager;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** All roles, with the roles that each is directly in. It goes by their keys, and never changes. */
final class RoleGraph {
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, List<String>> parents = new HashMap<>();

    RoleGraph(EntityManager manager) {
        manager.createQuery("select a.key, a.name from AccountRow a where a.role = :role", Object[].class)
                .setParameter("role", true)
                .getResultList()
                .forEach(row -> names.put((String) row[0], (String) row[1]));
        manager.createQuery("select a.key, r from AccountRow a join a.roles r where a.role = :role", Object[].class)
                .setParameter("role", true)
                .getResultList()
                .forEach(row -> parents.computeIfAbsent((String) row[0], key -> new ArrayList<>())
                        .add((String) row[1]));
    }

    int size() {
        return names.size();
    }

    boolean has(String key) {
        return names.containsKey(key);
    }

    /** Sorted. A role that was made after this graph was read is left out. */
    List<String> namesOf(Collection<String> keys) {
        return keys.stream().sorted().map(names::get).filter(Objects::nonNull).toList();
    }

    /** These roles, and all that they are in at any depth. */
    Set<String> above(Collection<String> keys) {
        var found = new HashSet<String>();
        var waiting = new ArrayDeque<>(keys);
        while (!waiting.isEmpty()) {
            String key = waiting.remove();
            if (found.add(key)) {
                waiting.addAll(parents.getOrDefault(key, List.of()));
            }
        }
        return found;
    }

    /** This role, and all that are in it at any depth. */
    Set<String> below(String key) {
        return names.keySet().stream()
                .filter(other -> above(List.of(other)).contains(key))
                .collect(Collectors.toSet());
    }

    /** Refuses a name that is no role's. */
    Set<String> keysOf(Set<String> roles) {
        AccountRules.checkRoles(roles);
        var keys = new HashSet<String>();
        for (String role : new TreeSet<>(roles)) {
            if (role.length() > AccountRules.MAX_NAME || !has(AccountRow.keyOf(role))) {
                throw new AccountRefusal.UnknownRole(role).exception();
            }
            keys.add(AccountRow.keyOf(role));
        }
        return keys;
    }
}
