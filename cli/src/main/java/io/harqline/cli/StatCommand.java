package io.harqline.cli;

import io.harqline.harq.Cause;
import io.harqline.replay.InputException;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.RuntimeStats;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stat",
        description = "Print the counters and latencies of a live runtime, from its stats file.",
        footer = {"%nExample:", "  harqline stat /dev/shm/ue.stats --watch"})
final class StatCommand extends Subcommand {
    /** A live runtime writes ten times a second. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(2);

    @Parameters(paramLabel = "FILE", description = "The file that the host gave to HarqRuntime.Builder.statsFile.")
    Path file = Path.of("");

    @Option(names = "--watch", description = "Print again every second, until the runtime is closed.")
    boolean watch;

    @Option(names = "--json", description = "Print one line of JSON each time, with latencies in nanoseconds.")
    boolean json;

    @Override
    public Integer call() throws InterruptedException {
        while (true) {
            RuntimeStats stats = read();
            console().println(json ? json(stats) : table(stats));
            if (!watch || stats.isClosed()) {
                return Main.FINE;
            }
            Thread.sleep(1000);
        }
    }

    private RuntimeStats read() {
        try {
            return RuntimeStats.read(file);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file");
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": permission denied");
        } catch (IOException e) {
            throw new InputException(file + ": " + e.getMessage());
        }
    }

    private static String state(RuntimeStats stats) {
        boolean silent = stats.updated().plus(LONGEST_SILENCE).isBefore(Instant.now());
        return stats.isClosed() ? "closed" : silent ? "silent" : "running";
    }

    private static String table(RuntimeStats stats) {
        StringJoiner lines = new StringJoiner("\n");
        lines.add("process " + stats.pid() + ", " + state(stats) + ", as of " + stats.updated());
        for (Counter counter : Counter.values()) {
            lines.add(row(words(counter), stats.count(counter)));
        }
        for (Cause cause : Cause.values()) {
            if (stats.leftOut(cause) > 0) {
                lines.add(row("left out: " + words(cause), stats.leftOut(cause)));
            }
        }
        stats.latency().forEach((percentile, nanos) -> lines.add(row("latency, ns: " + name(percentile), nanos)));
        return lines.toString();
    }

    private static String row(String name, long value) {
        return String.format(Locale.ROOT, "%-36s %,15d", name, value);
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String name(double percentile) {
        return percentile == 100 ? "max" : "p" + String.valueOf(percentile).replaceAll("\\.0$", "");
    }

    private static String json(RuntimeStats stats) {
        return String.format(
                Locale.ROOT,
                "{\"pid\":%d,\"state\":\"%s\",\"updated\":\"%s\",\"counters\":%s,\"leftOut\":%s,\"latency\":%s}",
                stats.pid(),
                state(stats),
                stats.updated(),
                object(List.of(Counter.values()), Counter::name, stats::count),
                object(List.of(Cause.values()), Cause::name, stats::leftOut),
                object(
                        stats.latency().keySet(),
                        percentile -> name(percentile).replace(".", ""),
                        percentile -> stats.latency().getOrDefault(percentile, 0L)));
    }

    private static <T> String object(Collection<T> keys, Function<T, String> name, ToLongFunction<T> value) {
        return keys.stream()
                .map(key -> "\"" + name.apply(key) + "\":" + value.applyAsLong(key))
                .collect(Collectors.joining(",", "{", "}"));
    }
}
