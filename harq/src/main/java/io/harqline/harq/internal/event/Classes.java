package io.harqline.harq.internal.event;

import java.lang.invoke.MethodHandles;

/** Loading a class allocates and takes milliseconds, so it must not wait for the first event that needs it. */
public final class Classes {
    private Classes() {}

    public static void load(MethodHandles.Lookup lookup, Class<?>... types) {
        for (Class<?> type : types) {
            try {
                lookup.ensureInitialized(type);
            } catch (IllegalAccessException e) {
                throw new LinkageError(type.getName(), e);
            }
        }
    }
}
