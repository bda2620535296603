package io.harqline.cli;

import io.harqline.replay.InputException;
import io.harqline.replay.Journal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of a command that can write a journal. */
final class JournalOptions {
    @Option(
            names = "--journal",
            paramLabel = "DIR",
            description = "Journal the run to this folder, which must not hold one already.")
    @Nullable
    Path folder;

    @Option(
            names = "--roll-size",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "Start a new journal file after this much, such as 500k or 1g (default: 64m).")
    @Nullable
    Long rollSize;

    @Option(
            names = "--roll-age",
            paramLabel = "TIME",
            converter = Age.class,
            description = "Start a new journal file after this long, such as 30s, 10m or 1h.")
    @Nullable
    Duration rollAge;

    @Option(
            names = "--keep-size",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "Delete the oldest journal files beyond this total.")
    @Nullable
    Long keepSize;

    @Option(
            names = "--keep-age",
            paramLabel = "TIME",
            converter = Age.class,
            description = "Delete journal files that are older than this.")
    @Nullable
    Duration keepAge;

    /** Returns null if no journal is asked for. */
    @Nullable
    Journal open(boolean live) {
        if (folder == null) {
            if (rollSize != null || rollAge != null || keepSize != null || keepAge != null) {
                throw new InputException("the --roll and --keep options need --journal");
            }
            return null;
        }
        Journal.Builder journal = Journal.builder(folder).offline(!live);
        Optional.ofNullable(rollSize).ifPresent(journal::rollSize);
        Optional.ofNullable(rollAge).ifPresent(journal::rollAge);
        Optional.ofNullable(keepSize).ifPresent(journal::keepSize);
        Optional.ofNullable(keepAge).ifPresent(journal::keepAge);
        try {
            return journal.open();
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    private static Matcher match(String text, String units, String examples) {
        Matcher match = Pattern.compile("([1-9]\\d{0,8})(" + units + ")").matcher(text.toLowerCase(Locale.ROOT));
        if (!match.matches()) {
            throw new TypeConversionException("expected a value such as " + examples + ", not " + "\"" + text + "\"");
        }
        return match;
    }

    static final class Size implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            Matcher match = match(text, "|[kmg](?:i?b)?", "500k, 64m or 2g");
            int power = match.group(2).isEmpty()
                    ? 0
                    : 1 + "kmg".indexOf(match.group(2).charAt(0));
            return Long.parseLong(match.group(1)) << (10 * power);
        }
    }

    static final class Age implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            Matcher match = match(text, "[smhd]", "30s, 10m, 1h or 7d");
            return Duration.parse((match.group(2).equals("d") ? "P" : "PT") + match.group());
        }
    }
}
