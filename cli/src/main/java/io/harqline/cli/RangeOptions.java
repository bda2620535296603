package io.harqline.cli;

import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import picocli.CommandLine.Option;

/** The options that pick a range of uplink subframes. */
final class RangeOptions {
    @Option(names = "--from", paramLabel = "TTI", description = "The first uplink subframe, as a 64-bit count.")
    long from;

    @Option(names = "--to", paramLabel = "TTI", description = "The last uplink subframe.")
    long to = Long.MAX_VALUE;

    void check() {
        if (from < 0 || to < from) {
            throw new InputException(
                    from < 0 ? "--from cannot be negative" : "--to " + to + " is before --from " + from);
        }
    }

    boolean isGiven() {
        return from != 0 || to != Long.MAX_VALUE;
    }

    Recording of(Recording recording) {
        return recording.range(from, to);
    }
}
