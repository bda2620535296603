package io.harqline.explain.internal.text;

import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.reasons.EventFields;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The latest things that happened to one UE, beyond what a decision's reasons hold. */
public final class History {
    record LeftOut(long tti, int cell, EventKind event, Cause cause) {}

    /** Something of a log that its import left out. */
    record NotImported(long tti, int cell, String what) {}

    record Reconfiguration(long tti, UeConfig before, UeConfig after) {}

    /** Enough for the windows of the last 16 uplink subframes of five busy cells. */
    private static final int MOST = 1024;

    final Deque<AnnotatedEvent> events = new ArrayDeque<>();
    final Deque<LeftOut> leftOut = new ArrayDeque<>();
    final Deque<NotImported> notImported = new ArrayDeque<>();
    final Deque<Reconfiguration> reconfigurations = new ArrayDeque<>();
    final HarqChains chains = new HarqChains();

    // These hold until the next of their kind, so the other events must not push them out.
    private final Deque<AnnotatedEvent> timerEvents = new ArrayDeque<>();
    private final Deque<AnnotatedEvent> pathLosses = new ArrayDeque<>();

    private @Nullable UeConfig config;

    /** Returns whether an event can bear on a subframe any time later. */
    static boolean lasts(EventKind kind) {
        return kind == EventKind.CONFIG || kind == EventKind.TIME_ALIGNMENT || kind == EventKind.PATH_LOSS;
    }

    public void onEvent(AnnotatedEvent event) {
        UeConfig next = event.config();
        if (next != null && config != null) {
            keep(reconfigurations, new Reconfiguration(event.tti(), config, next));
        }
        config = next != null ? next : config;
        keep(events, event);
        chains.add(event);
        if (event.kind() == EventKind.PATH_LOSS) {
            keep(pathLosses, event);
        } else if (event.kind() == EventKind.TIME_ALIGNMENT) {
            keep(timerEvents, event);
        }
    }

    Optional<AnnotatedEvent> lastTimerStop(long upTo) {
        return timerEvents.stream()
                .filter(event -> event.tti() <= upTo && !fields(event).isRunning())
                .max(Comparator.comparingLong(AnnotatedEvent::tti));
    }

    /** Both subframes are included. */
    Optional<AnnotatedEvent> firstTimerStart(long first, long last) {
        return timerEvents.stream()
                .filter(event -> event.tti() >= first
                        && event.tti() <= last
                        && fields(event).isRunning())
                .min(Comparator.comparingLong(AnnotatedEvent::tti));
    }

    /** Returns the host's latest report of a path loss up to a subframe. */
    Optional<AnnotatedEvent> reportOf(double pathLoss, long upTo) {
        return pathLosses.stream()
                .filter(event -> event.tti() <= upTo
                        && !fields(event).isStated()
                        && fields(event).pathLoss() == pathLoss)
                .max(Comparator.comparingLong(AnnotatedEvent::tti));
    }

    private static EventFields fields(AnnotatedEvent event) {
        return new EventFields(event.event());
    }

    public void onLeftOut(long tti, int cell, EventKind event, Cause cause) {
        keep(leftOut, new LeftOut(tti, cell, event, cause));
    }

    public void onNotImported(long tti, int cell, String what) {
        keep(notImported, new NotImported(tti, cell, what));
    }

    private static <T> void keep(Deque<T> latest, T item) {
        if (latest.size() == MOST) {
            latest.removeFirst();
        }
        latest.add(item);
    }

    /** Returns the events of some subframes, both included. */
    public List<AnnotatedEvent> between(long first, long last) {
        return events.stream()
                .filter(event -> event.tti() >= first && event.tti() <= last)
                .toList();
    }

    public HarqChains chains() {
        return chains;
    }
}
