package io.harqline.replay.internal.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.openhft.chronicle.core.Jvm;
import org.agrona.concurrent.UnsafeBuffer;

/** Checks for the JDK internals that Agrona and Chronicle Queue use, which would otherwise fail obscurely. */
public final class JvmAccess {
    private static final List<String> OPENED =
            List.of("java.lang", "java.lang.reflect", "sun.nio.ch", "jdk.internal.misc");
    private static final List<String> EXPORTED = List.of("jdk.internal.ref");

    private JvmAccess() {}

    /** Returns the flags, for a JVM that has the libraries on its class path. */
    public static List<String> flags() {
        return Stream.concat(
                        OPENED.stream().map(name -> flag("opens", name, "ALL-UNNAMED")),
                        EXPORTED.stream().map(name -> flag("exports", name, "ALL-UNNAMED")))
                .toList();
    }

    public static void check() {
        Module base = Object.class.getModule();
        Module chronicle = Jvm.class.getModule();
        List<String> missing = new ArrayList<>();
        for (String name : OPENED) {
            Module user = name.equals("jdk.internal.misc") ? UnsafeBuffer.class.getModule() : chronicle;
            if (!base.isOpen(name, user)) {
                missing.add(flag("opens", name, nameOf(user)));
            }
        }
        EXPORTED.stream()
                .filter(name -> !base.isExported(name, chronicle))
                .forEach(name -> missing.add(flag("exports", name, nameOf(chronicle))));
        if (!missing.isEmpty()) {
            throw new IllegalStateException(
                    "the journal needs these JVM flags; add them to the java command: " + String.join(" ", missing));
        }
    }

    private static String nameOf(Module module) {
        return module.isNamed() ? module.getName() : "ALL-UNNAMED";
    }

    private static String flag(String kind, String packageName, String module) {
        return "--add-" + kind + "=java.base/" + packageName + "=" + module;
    }
}
