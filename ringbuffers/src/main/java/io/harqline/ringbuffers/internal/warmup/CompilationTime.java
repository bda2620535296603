package io.harqline.ringbuffers.internal.warmup;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** How long the JIT compiler has worked. A warm-up is over when that stops growing. */
public final class CompilationTime {
    private static final @Nullable CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();

    private CompilationTime() {}

    /** Returns 0 on a JVM that does not say. */
    public static long millis() {
        return COMPILER != null && COMPILER.isCompilationTimeMonitoringSupported()
                ? COMPILER.getTotalCompilationTime()
                : 0;
    }
}
