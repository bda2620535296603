package io.harqline.explain.internal.text;

import io.harqline.harq.EventKind;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import io.harqline.replay.internal.trace.Annotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Links the transmissions of a transport block by their HARQ process and NDI, where a trace gives those. */
public final class HarqChains {
    /** One PDSCH of a chain. */
    public static final class Attempt {
        public final long tti;
        public final Annotation harq;

        /** All attempts of its chain so far, itself included. */
        public final List<Attempt> chain;

        private boolean failed;
        private boolean hasResult;

        private Attempt(long tti, Annotation harq, List<Attempt> chain) {
            this.tti = tti;
            this.harq = harq;
            this.chain = chain;
        }

        @Override
        public String toString() {
            String rv = harq.rv().stream().map(String::valueOf).collect(Collectors.joining("/"));
            return tti + (!hasResult ? "" : failed ? " NACK" : " ACK") + (rv.isEmpty() ? "" : " (RV " + rv + ")");
        }
    }

    private record CellProcess(int cell, int number) {}

    /** No eNB tries so often, or waits so long. The same NDI after that is chance. */
    private static final int MOST_ATTEMPTS = 16;

    private static final int LONGEST_PAUSE = 200;

    private final Map<CellProcess, List<Attempt>> latest = new HashMap<>();
    private final Deque<Map.Entry<Integer, Attempt>> recent = new ArrayDeque<>();

    void add(AnnotatedEvent event) {
        Annotation harq = event.annotation();
        if (event.kind() == EventKind.RESET) {
            latest.clear();
        } else if (event.kind() == EventKind.PDCCH && harq.process() != Annotation.NO_PROCESS) {
            CellProcess process = new CellProcess(event.cell(), harq.process());
            List<Attempt> chain = latest.get(process);
            if (chain == null || !continues(chain, event)) {
                chain = new ArrayList<>();
                latest.put(process, chain);
            }
            Attempt attempt = new Attempt(event.tti(), harq, chain);
            chain.add(attempt);
            recent.addFirst(Map.entry(event.cell(), attempt));
            if (recent.size() > 2 * LONGEST_PAUSE) {
                recent.removeLast();
            }
        } else if (event.kind() == EventKind.PDSCH && !recent.isEmpty()) {
            Attempt attempt = at(event.cell(), event.tti());
            if (attempt != null) {
                attempt.hasResult = true;
                attempt.failed = event.failedBlocks() > 0;
            }
        }
    }

    /** Where the NDIs cannot be compared, only a failure or a redundancy version shows a retransmission. */
    private static boolean continues(List<Attempt> chain, AnnotatedEvent pdcch) {
        Attempt last = chain.get(chain.size() - 1);
        List<Integer> before = last.harq.ndi();
        List<Integer> now = pdcch.annotation().ndi();
        boolean comparable = !now.isEmpty() && now.size() == before.size();
        boolean same = comparable
                ? IntStream.range(0, now.size())
                        .anyMatch(block -> now.get(block).equals(before.get(block)))
                : (last.failed || pdcch.annotation().rv().stream().anyMatch(rv -> rv != 0));
        return same && chain.size() < MOST_ATTEMPTS && pdcch.tti() - last.tti <= LONGEST_PAUSE;
    }

    public @Nullable Attempt at(int cell, long tti) {
        for (Map.Entry<Integer, Attempt> entry : recent) {
            if (entry.getKey() == cell && entry.getValue().tti == tti) {
                return entry.getValue();
            }
            if (entry.getValue().tti < tti) {
                break;
            }
        }
        return null;
    }
}
