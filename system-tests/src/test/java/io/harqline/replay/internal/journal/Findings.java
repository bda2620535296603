package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.Decision;
import io.harqline.replay.Difference;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.playback.Range;
import io.harqline.replay.internal.trace.UciLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** All that a replay reports. */
final class Findings implements RecordingListener {
    record Sent(int ue, long tti, String uci) {
        static Sent of(int ue, Decision decision) {
            return new Sent(ue, decision.tti(), UciLine.text(decision, false));
        }
    }

    final List<Sent> recorded = new ArrayList<>();
    final List<Difference> differences = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> damage = new ArrayList<>();

    static Findings of(Path folder) {
        return of(folder, Range.ALL);
    }

    static Findings of(Path folder, Range range) {
        Findings findings = new Findings();
        Recording.ofJournal(folder).range(range.from(), range.to()).replay(findings);
        return findings;
    }

    /** Asserts that nothing differs and nothing is damaged. */
    Findings sound() {
        assertThat(differences).isEmpty();
        assertThat(damage).isEmpty();
        return this;
    }

    List<Sent> within(Range range) {
        return recorded.stream().filter(sent -> range.contains(sent.tti)).toList();
    }

    @Override
    public void onRecorded(int ue, Decision decision, long latencyNanos) {
        recorded.add(Sent.of(ue, decision));
    }

    @Override
    public void onDifference(Difference difference) {
        differences.add(difference);
    }

    @Override
    public void onNote(String text) {
        notes.add(text);
    }

    @Override
    public void onDamage(String text) {
        damage.add(text);
    }
}
