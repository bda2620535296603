package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.Setup;
import io.harqline.replay.InputException;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.trace.TraceWriter;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a Qualcomm diagnostic log as a trace, in constant memory. A first pass keeps the packets that matter and finds
 * out what the log holds. The second sorts their records by subframe, and writes each once all of its records are in.
 */
public final class QualcommImport {
    /** How many subframes after one are known when it is written. */
    static final int LOOK_AHEAD = 360;

    /** Twice the longest period of CQI reports. A longer stretch without a record is skipped. */
    private static final int LONGEST_SILENCE = 320;

    private final String name;
    private final ModemTrace trace;
    private final RecentRecords records;
    private final Connection connection;
    private final UplinkLines uplink;
    private final DownlinkLines downlink;
    private long next = Long.MIN_VALUE;
    private long lastRecord = Long.MIN_VALUE;
    private long written;
    private long skipped;

    private QualcommImport(
            String name, TraceWriter out, Inventory inventory, @Nullable UeConfig given, RecordingListener messages) {
        this.name = name;
        trace = new ModemTrace(name, out, messages);
        records = new RecentRecords(inventory);
        connection = new Connection(trace, records, given);
        uplink = new UplinkLines(trace, records, connection);
        downlink = new DownlinkLines(trace, records, connection, uplink);
    }

    /**
     * Imports a log, plain or gzip, and finishes {@code out}, also before throwing.
     *
     * @param given the configuration for the whole log; with one, the RRC messages are not decoded
     * @return a summary of one line
     * @throws InputException for a log that cannot be used
     */
    public static String run(
            String name, InputStream log, TraceWriter out, @Nullable UeConfig given, RecordingListener messages) {
        return run(name, log, out, given, messages, items -> new Tshark(name, items));
    }

    static String run(
            String name,
            InputStream log,
            TraceWriter out,
            @Nullable UeConfig given,
            RecordingListener messages,
            Function<ItemFile.Reader, RrcDecoder> decoders) {
        try (ItemFile items = new ItemFile()) {
            FirstPass first = new FirstPass(name, log, items);
            Inventory inventory = first.inventory();
            String problem = inventory.problem(given == null);
            if (problem != null) {
                throw new InputException(name + problem);
            }
            try (RrcDecoder decoder = given == null ? decoders.apply(items.read(first.sim())) : null) {
                return new QualcommImport(name, out, inventory, given, messages)
                        .read(items.read(first.sim()), first, decoder, messages);
            }
        } catch (IOException e) {
            throw Failures.of("cannot import " + name, e);
        } finally {
            out.finish();
        }
    }

    private String read(
            ItemFile.Reader items, FirstPass first, @Nullable RrcDecoder decoder, RecordingListener messages)
            throws IOException {
        Inventory inventory = first.inventory();
        Inventory.Anchor anchor = Objects.requireNonNull(
                decoder != null && inventory.firstMessage != null ? inventory.firstMessage : inventory.firstDci);
        RecordSorter sorter =
                new RecordSorter(records, anchor, decoder, complete -> writeBefore(complete - LOOK_AHEAD));
        for (Item item = items.next(); item != null; item = items.next()) {
            sorter.add(item);
        }
        sorter.finish();
        writeBefore(Long.MAX_VALUE);
        if (written == 0) {
            throw new InputException(name + trace.problem());
        }
        first.warnings().forEach(text -> messages.onWarning(name + ": " + text));
        if (sorter.malformedMessages > 0) {
            messages.onWarning(name + ": " + sorter.malformedMessages
                    + " RRC messages cannot be decoded, so the configuration may be wrong");
        }
        return String.format(
                Locale.ROOT,
                "%,d subframes in %,d %s with %,d assignments and %,d transmissions of control information; left out: %,d assignments with an unknown result, %,d subframes outside a connection, %,d damaged frames",
                written,
                connection.connections,
                connection.connections == 1 ? "connection" : "connections",
                downlink.assignments,
                uplink.transmissions,
                downlink.unknown,
                skipped,
                first.damaged());
    }

    private void writeBefore(long end) {
        while (true) {
            long withRecords = records.next(next);
            next = connection.setup != null && next <= lastRecord + LONGEST_SILENCE
                    ? next
                    : Math.min(withRecords, connection.nextExpiry(next));
            if (next >= end) {
                next = Math.min(next, Math.max(end, lastRecord + 1));
                return;
            }
            lastRecord = next == withRecords ? next : lastRecord;
            write(next, next == withRecords);
            records.dropBefore(++next - Frames.LONGEST_DELAY);
        }
    }

    private void write(long tti, boolean hasRecords) {
        // The lines end with the last logged transmission.
        boolean ended = records.hasEnded(Packet.PUCCH, tti) && records.hasEnded(Packet.PUSCH, tti);
        if (!ended && connection.enter(tti, records.at(tti))) {
            Setup setup = Objects.requireNonNull(connection.setup);
            downlink.write(tti, setup);
            uplink.write(tti, setup);
            trace.flushBefore(tti);
            written++;
        } else if (hasRecords) {
            skipped++;
        }
    }
}
