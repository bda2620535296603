package io.harqline.explain.internal.text;

import io.harqline.harq.Cause;
import io.harqline.harq.EventKind;
import io.harqline.harq.UeConfig;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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
    private @Nullable UeConfig config;

    public void onEvent(AnnotatedEvent event) {
        UeConfig next = event.config();
        if (next != null && config != null) {
            keep(reconfigurations, new Reconfiguration(event.tti(), config, next));
        }
        config = next != null ? next : config;
        keep(events, event);
        chains.add(event);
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
