package io.harqline.importers.internal.qualcomm;

import io.harqline.importers.internal.rrc.CommonConfig;
import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.replay.internal.trace.Annotation;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The records of one subframe: what the modem received in it, and what it sent in it. */
final class ModemSubframe {
    /** More than a modem can have. A file may claim any number. */
    private static final int MOST_RECORDS = 48;

    /** A record, and when its packet was written. */
    record Stamped<T>(T record, long millis) {
        /** Returns the time of day, by which log viewers list packets. */
        Annotation place() {
            return Annotation.ofTime(TIME.format(LocalTime.ofNanoOfDay(Math.floorMod(millis, DAY_MILLIS) * 1_000_000)));
        }
    }

    /** A message on DL-CCCH or DL-DCCH, and what its cell had broadcast. */
    record Message(RrcNode contents, CommonConfig broadcast) {}

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);
    private static final long DAY_MILLIS = 86_400_000;

    final List<Message> messages = new ArrayList<>(0);
    private final List<Stamped<? extends ModemRecord>> records = new ArrayList<>(2);

    void add(ModemRecord record, long millis) {
        if (records.size() < MOST_RECORDS) {
            records.add(new Stamped<>(record, millis));
        }
    }

    <T extends ModemRecord> List<Stamped<T>> all(Class<T> type) {
        List<Stamped<T>> found = new ArrayList<>(0);
        for (Stamped<? extends ModemRecord> stamped : records) {
            if (type.isInstance(stamped.record)) {
                found.add(new Stamped<>(type.cast(stamped.record), stamped.millis));
            }
        }
        return found;
    }

    <T extends ModemRecord> @Nullable Stamped<T> first(Class<T> type, Predicate<T> wanted) {
        return all(type).stream()
                .filter(stamped -> wanted.test(stamped.record))
                .findFirst()
                .orElse(null);
    }

    boolean hasRandomAccessResponse() {
        return first(ModemRecord.Dci.class, dci -> dci.rntiType() == ModemRecord.RA_RNTI) != null;
    }

    boolean hasTimingAdvance() {
        return hasRandomAccessResponse()
                || first(
                                ModemRecord.MacBlock.class,
                                block -> block.timingAdvance() && ModemRecord.isForThisUe(block.rntiType()))
                        != null;
    }

    boolean hasTransmission() {
        return records.stream()
                .anyMatch(stamped ->
                        stamped.record instanceof ModemRecord.Pucch || stamped.record instanceof ModemRecord.Pusch);
    }

    /** Returns whether a new connection, or a repaired one, starts here. */
    boolean hasSetup() {
        return messages.stream()
                .anyMatch(message -> message.contents.find("rrcConnectionSetup").isPresent()
                        || message.contents.find("rrcConnectionReestablishment").isPresent());
    }
}
