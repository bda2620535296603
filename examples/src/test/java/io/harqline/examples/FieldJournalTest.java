package io.harqline.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.harqline.explain.Explanation;
import io.harqline.replay.Difference;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host's own test of a journal from the field. Name the folder with {@code -Djournal=DIR}. */
class FieldJournalTest {
    private Path folder;

    /** Without a journal from the field, one of the software UE stands in. */
    @BeforeEach
    void findJournal(@TempDir Path scratch) {
        folder = Path.of(System.getProperty("journal", scratch.toString()));
        if (folder.equals(scratch)) {
            SoftwareUe.main(new String[] {folder.toString()});
        }
    }

    @Test
    void theJournalFromTheFieldReplays() {
        List<Difference> differences = new ArrayList<>();
        try (Recording journal = Recording.ofJournal(folder)) {
            long replayed = journal.replay(new RecordingListener() {
                @Override
                public void onDifference(Difference difference) {
                    differences.add(difference);
                }

                @Override
                public void onDamage(String text) {
                    fail(text);
                }
            });
            if (!differences.isEmpty()) {
                System.out.println(Explanation.of(journal, differences.get(0)));
            }
            assertThat(replayed).isPositive();
            assertThat(differences).isEmpty();
        }
    }
}
