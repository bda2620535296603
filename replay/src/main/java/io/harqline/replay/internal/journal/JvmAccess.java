package io.harqline.replay.internal.journal;

import java.util.List;
import net.openhft.chronicle.core.Jvm;
import org.agrona.concurrent.UnsafeBuffer;

/** Checks for the JDK internals that Agrona and Chronicle Queue use, which would otherwise fail obscurely. */
public final class JvmAccess {
    private record Need(boolean opens, String packageName, Class<?> user) {
        boolean isMet() {
            Module base = Object.class.getModule();
            return opens ? base.isOpen(packageName, user.getModule()) : base.isExported(packageName, user.getModule());
        }

        String flag() {
            Module module = user.getModule();
            return (opens ? "--add-opens" : "--add-exports") + "=java.base/" + packageName + "="
                    + (module.isNamed() ? module.getName() : "ALL-UNNAMED");
        }
    }

    /** The least set on JDK 17 and 25. Without the last, Chronicle works but prints a warning. */
    private static final List<Need> NEEDS = List.of(
            new Need(true, "java.lang.reflect", Jvm.class),
            new Need(false, "sun.nio.ch", Jvm.class),
            new Need(false, "jdk.internal.misc", UnsafeBuffer.class),
            new Need(false, "jdk.internal.ref", Jvm.class));

    private JvmAccess() {}

    /** Returns the flags, for a JVM that finds the libraries as this one does. */
    public static List<String> flags() {
        return NEEDS.stream().map(Need::flag).toList();
    }

    public static void check() {
        List<String> missing =
                NEEDS.stream().filter(need -> !need.isMet()).map(Need::flag).toList();
        if (!missing.isEmpty()) {
            throw new IllegalStateException(
                    "the journal needs these JVM flags; add them to the java command: " + String.join(" ", missing));
        }
    }
}
