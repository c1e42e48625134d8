package metamodel.core.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import metamodel.api.classfile.MethodInfo;

/** The methods of one class, shared by all factories. It tracks which methods no factory has claimed yet. */
final class MethodPool {
    private final List<MethodInfo> remaining;
    private final Map<String, List<MethodInfo>> byName;
    private final Map<String, List<MethodInfo>> offered = new HashMap<>();
    private final Map<MethodInfo, String> expectations = new IdentityHashMap<>(2);

    MethodPool(List<MethodInfo> methods) {
        remaining = new ArrayList<>(methods);
        byName = new HashMap<>(2 * methods.size());
        for (int i = 0; i < methods.size(); i++) {
            add(byName, methods.get(i).getName(), methods.get(i));
        }
    }

    List<MethodInfo> remaining() {
        return List.copyOf(remaining);
    }

    List<MethodInfo> find(String name) {
        return byName.getOrDefault(name, List.of());
    }

    List<MethodInfo> offered(String name) {
        return offered.isEmpty() ? List.of() : offered.getOrDefault(name, List.of());
    }

    void offer(String name, MethodInfo method) {
        add(offered, name, method);
    }

    private static void add(Map<String, List<MethodInfo>> index, String name, MethodInfo method) {
        List<MethodInfo> earlier = index.put(name, List.of(method));
        if (earlier != null) {
            List<MethodInfo> all = new ArrayList<>(earlier);
            all.add(method);
            index.put(name, List.copyOf(all));
        }
    }

    void remove(MethodInfo method) {
        remaining.remove(method.getOriginal());
    }

    void removeIf(Predicate<MethodInfo> filter) {
        remaining.removeIf(filter);
    }

    void ignoreIf(Predicate<MethodInfo> filter) {
        remaining.removeIf(filter);
        byName.replaceAll((name, methods) -> {
            if (methods.size() == 1) {
                return filter.test(methods.get(0)) ? List.of() : methods;
            }
            List<MethodInfo> kept = new ArrayList<>(methods);
            return kept.removeIf(filter) ? List.copyOf(kept) : methods;
        });
    }

    void reject(MethodInfo method, String expected) {
        expectations.putIfAbsent(method.getOriginal(), expected);
    }

    String expectationOf(MethodInfo method) {
        return expectations.getOrDefault(method, "");
    }
}
