package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.ConfigException;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.importers.internal.rrc.RrcState;
import io.harqline.importers.internal.rrc.Setup;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.trace.Annotation;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows a modem's RRC connections, and writes their {@code config} and {@code reset} lines. */
final class Connection {
    /** A message takes effect this long after its subframe at the earliest. */
    private static final int DELAY = 5;

    /** And this long after at the latest, or 5 more if it adds a cell (TS 36.331 11.2). */
    private static final int PROCESSING = 15;

    private static final int RELEASE_DELAY = 60;
    private static final long NEVER = Long.MAX_VALUE;

    private record Change(long tti, @Nullable Setup setup, MacSettings mac, boolean handover) {}

    private final ModemTrace trace;
    private final RecentRecords records;
    private final Deque<Change> changes = new ArrayDeque<>();
    private final @Nullable Setup given;
    private final AlignmentTimer timer;
    private RrcState rrc = new RrcState();
    private MacSettings latestMac = MacSettings.DEFAULT;
    private @Nullable Setup latest;
    private String written = "";
    private long end = Long.MIN_VALUE;
    private long switchFrom;
    private long switchThrough = Long.MIN_VALUE;

    /** During a handover, the subframe from which a PUSCH is in the new cell. */
    private long randomAccessFrom = NEVER;

    private boolean sentMessage3;
    private long epdcchThrough = Long.MIN_VALUE;

    /** Null outside a connection, and under a configuration that cannot be used. */
    @Nullable
    Setup setup;

    MacSettings mac = MacSettings.DEFAULT;

    /** The subframe of the last {@code config} line, and of the last {@code reset} or loss of time alignment. */
    long configured = Long.MIN_VALUE;

    long resetAt = Long.MIN_VALUE;

    /** The uplink subframe whose resource gave n1PUCCH-AN, and so is no check of it. */
    long showsN1 = NEVER;

    int connections;

    Connection(ModemTrace trace, RecentRecords records, @Nullable UeConfig given) {
        this.trace = trace;
        this.records = records;
        this.timer = new AlignmentTimer(records);
        this.given = given == null ? null : Setup.given(given);
    }

    /** Moves to the next subframe, and returns whether its records belong in the trace. */
    boolean enter(long tti, ModemSubframe subframe) {
        if (given != null && setup == null) {
            connections++;
            end = NEVER;
            use(tti, given);
        }
        for (ModemSubframe.Message message : subframe.messages) {
            try {
                take(tti, message);
            } catch (InputException e) {
                leave(tti, "an RRC message cannot be used: " + e.getMessage());
            }
        }
        while (!changes.isEmpty() && changes.getFirst().tti <= tti) {
            apply(tti, changes.removeFirst());
        }
        if (tti > end) {
            setup = null;
        }
        if (randomAccessFrom != NEVER) {
            followRandomAccess(tti, subframe);
        }
        if (setup != null) {
            followTimer(tti, subframe);
        }
        return setup != null && randomAccessFrom == NEVER;
    }

    private void followTimer(long tti, ModemSubframe subframe) {
        if (subframe.hasTimingAdvance() || subframe.hasSetup() || randomAccessFrom != NEVER) {
            startTimer(tti);
        } else if (timer.hasStartedUnseen(tti)) {
            startTimer(tti);
            switchFor(tti, Frames.LONGEST_DELAY);
        } else if (changes.isEmpty() && timer.expires(tti)) {
            rrc.releaseUplinkResources();
            latest = rrc.setup();
            use(tti, latest);
            trace.events(Annotation.NONE).timeAlignment(trace.inTrace(tti), false);
            resetAt = tti;
            switchFor(tti, AlignmentTimer.TOLERANCE);
        }
    }

    private void startTimer(long tti) {
        if (timer.start(tti, mac.timeAlignmentTimer())) {
            trace.events(Annotation.NONE).timeAlignment(trace.inTrace(tti), true);
        }
    }

    private void switchFor(long tti, int subframes) {
        switchFrom = tti;
        switchThrough = Math.max(switchThrough, tti + subframes);
    }

    /** Returns the first subframe from {@code tti} on that must be entered even without a record, or {@link Long#MAX_VALUE}. */
    long nextExpiry(long tti) {
        return setup == null ? NEVER : timer.due(tti);
    }

    /** Returns whether a subframe may answer a DCI on EPDCCH, which no packet that is read here has. */
    boolean mayAnswerEpdcch(long tti) {
        return tti <= epdcchThrough;
    }

    /** Returns whether the UE may be under either of two configurations. */
    boolean isSwitching(long tti) {
        return tti >= switchFrom && tti <= switchThrough;
    }

    private void take(long tti, ModemSubframe.Message message) {
        RrcNode contents = message.contents();
        if (contents.find("rrcConnectionSetup").isPresent()
                || contents.find("rrcConnectionReestablishment").isPresent()) {
            begin(tti, message);
        }
        if (tti > end) {
            return;
        }
        if (contents.find("rrcConnectionRelease").isPresent()
                || contents.find("mobilityFromEUTRACommand").isPresent()) {
            end = tti + RELEASE_DELAY;
        } else if (contents.find("radioResourceConfigDedicated").isPresent()
                || contents.find("rrcConnectionReconfiguration").isPresent()) {
            reconfigure(tti, contents);
        }
    }

    private void begin(long tti, ModemSubframe.Message message) {
        changes.clear();
        randomAccessFrom = NEVER;
        switchThrough = Long.MIN_VALUE;
        epdcchThrough = Long.MIN_VALUE;
        mac = MacSettings.DEFAULT;
        latestMac = mac;
        rrc = new RrcState();
        try {
            PrimaryCell primary = PrimaryCell.find(message.broadcast(), tti, records);
            rrc.cell(0).common = primary.common();
            showsN1 = primary.showsN1();
            latest = rrc.setup();
        } catch (InputException | ConfigException e) {
            leave(tti, "a connection is left out: " + e.getMessage());
            return;
        }
        end = NEVER;
        if (connections++ > 0) {
            reset(tti);
        }
        use(tti, latest);
        if (showsN1 != PrimaryCell.NO_SUBFRAME) {
            trace.note(
                    tti,
                    "the log has no SIB2, so n1PUCCH-AN " + latest.config.n1PucchAn()
                            + " is inferred from the first acknowledgement, which is no independent check");
        }
    }

    private void leave(long tti, String why) {
        end = Long.MIN_VALUE;
        changes.clear();
        trace.warn(tti, why);
    }

    private void reconfigure(long tti, RrcNode message) {
        boolean handover = message.find("mobilityControlInfo").isPresent();
        rrc.apply(message);
        latestMac = latestMac.after(message);
        Setup next = null;
        try {
            next = rrc.setup();
        } catch (ConfigException e) {
            trace.warn(tti, "the subframes under a configuration are left out: " + e.getMessage());
        }
        if (next != null && (latest == null || !next.hasSettingsOf(latest))) {
            switchFrom = isSwitching(tti) ? switchFrom : tti + DELAY;
            switchThrough = tti + PROCESSING + (latest != null && next.cells.size() > latest.cells.size() ? 5 : 0);
        }
        latest = next;
        changes.add(new Change(tti + DELAY, next, latestMac, handover));
    }

    private void apply(long tti, Change change) {
        mac = change.mac;
        if (change.handover || (setup == null && change.setup != null)) {
            reset(tti);
        }
        if (change.handover) {
            randomAccessFrom = tti + 1;
            sentMessage3 = false;
        }
        setup = null;
        if (change.setup != null) {
            use(tti, change.setup);
        }
    }

    /** Random access is over when the new cell, which has answered a preamble, addresses the UE by its C-RNTI. */
    private void followRandomAccess(long tti, ModemSubframe subframe) {
        if (sentMessage3
                && subframe.first(ModemRecord.Dci.class, dci -> dci.rntiType() == ModemRecord.C_RNTI) != null) {
            randomAccessFrom = NEVER;
            switchThrough = tti + Frames.SHORTEST_DELAY - 1;
            switchFrom = tti;
        }
        // The old cell may have granted a PUSCH until the UE left it.
        sentMessage3 |= subframe.hasRandomAccessResponse()
                || (tti - randomAccessFrom >= PROCESSING
                        && !subframe.all(ModemRecord.Pusch.class).isEmpty());
    }

    private void reset(long tti) {
        resetAt = tti;
        trace.events(Annotation.NONE).reset(trace.inTrace(tti));
    }

    private void use(long tti, Setup next) {
        setup = next;
        if (!next.text.equals(written)) {
            written = next.text;
            configured = tti;
            trace.config(tti, next.config);
        }
        next.problems.forEach(problem -> trace.warn(tti, problem));
        if (next.hasEpdcch) {
            epdcchThrough = NEVER;
            trace.warn(
                    tti,
                    "EPDCCH is configured, and the log has only the DCIs on PDCCH, so nothing is compared until it is released");
        } else if (epdcchThrough == NEVER) {
            epdcchThrough = tti - DELAY + PROCESSING + Frames.LONGEST_DELAY;
        }
    }
}
