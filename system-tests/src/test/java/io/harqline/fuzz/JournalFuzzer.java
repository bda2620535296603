package io.harqline.fuzz;

import io.harqline.explain.Explanation;
import io.harqline.harq.Decision;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.journal.FuzzedJournals;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.agrona.IoUtil;

/**
 * Jazzer's target for journals. An input that starts with an even byte is a file as it is. Any other is cut into blocks
 * at each magic number, and these get right lengths and checksums, so that the records in them are reached.
 */
public final class JournalFuzzer {

    private JournalFuzzer() {}

    public static void fuzzerInitialize(String[] args) throws IOException {
        Fuzzing.writeSeeds(args[0], FuzzedJournals.seeds());
    }

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Path folder = Files.createTempDirectory("harqline-fuzz");
        try {
            Files.write(
                    folder.resolve("1.cq4"),
                    data.length > 0 && data[0] % 2 != 0 ? FuzzedJournals.repaired(data) : data);
            long[] last = {0};
            RecordingListener silent = new RecordingListener() {};
            Fuzzing.mayRefuse(() -> Recording.ofJournal(folder).replay(new RecordingListener() {
                @Override
                public void onDecision(int ue, Decision decision) {
                    last[0] = decision.tti();
                }
            }));
            Fuzzing.mayRefuse(() -> Recording.ofJournal(folder).export(OutputStream.nullOutputStream(), silent));
            Fuzzing.mayRefuse(() -> Explanation.of(Recording.ofJournal(folder), 0, last[0], silent));
        } finally {
            IoUtil.delete(folder.toFile(), false);
        }
    }
}
