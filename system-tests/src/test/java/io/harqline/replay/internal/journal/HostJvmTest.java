package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.replay.Journal;
import io.harqline.ringbuffers.Counter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a journal does to the JVM of its host, and the other way round. Each case has a JVM of its own. */
@EnabledOnOs(OS.LINUX)
class HostJvmTest {
    @TempDir
    Path folder;

    /** Has no file handle to spare while the journal must start a new file. */
    public static final class ShortOfHandles {
        private ShortOfHandles() {}

        public static void main(String[] args) throws IOException {
            Journal journal = Journal.builder(Path.of(args[0])).rollSize(1).open();
            Runnable pause = () -> LockSupport.parkNanos(20_000_000);
            try (Host host = new Host(1, 1, journal)) {
                host.run(2500, pause);
                List<FileChannel> handles = new ArrayList<>();
                try {
                    while (true) {
                        handles.add(FileChannel.open(Path.of("/dev/null")));
                    }
                } catch (IOException noneLeft) {
                    for (int i = 0; i < 300 && host.runtime.count(Counter.JOURNAL_DROPS) == 0; i++) {
                        host.run(100, pause);
                        grabFreed(handles);
                    }
                }
                for (FileChannel handle : handles) {
                    handle.close();
                }
                host.run(4000, pause);
                System.out.print(host.sent.get(host.sent.size() - 1).tti() + " "
                        + journal.failure().orElseThrow().getMessage());
            }
        }

        private static void grabFreed(List<FileChannel> handles) {
            try {
                handles.add(FileChannel.open(Path.of("/dev/null")));
            } catch (IOException stillNone) {
                // As wanted.
            }
        }
    }

    @Test
    void aShortLackOfFileHandlesLeavesOnlyAGap() throws Exception {
        String output = Runs.inOwnJvm("ulimit -n 200; ", "256m", ShortOfHandles.class, folder);

        Findings replay = Findings.of(folder).sound();
        assertThat(output)
                .contains(replay.recorded.get(replay.recorded.size() - 1).tti() + " ", "Too many open files");
        assertThat(replay.notes).isNotEmpty().allMatch(note -> note.matches("gap: .* to \\d+"));
    }

    public static final class FourJournals {
        private FourJournals() {}

        public static void main(String[] args) {
            List<Journal> journals = IntStream.range(0, 4)
                    .mapToObj(index ->
                            Journal.builder(Path.of(args[0], "run" + index)).open())
                    .toList();
            journals.forEach(Journal::close);
            System.out.print("monitor disabled: " + System.getProperty("chronicle.disk.monitor.disable"));
        }
    }

    @Test
    void severalFitInASmallJvmAndLeaveChroniclesDiskMonitorOn() throws Exception {
        assertThat(Runs.inOwnJvm("", "64m", FourJournals.class, folder)).endsWith("monitor disabled: null");
    }

    @Test
    void aBufferOfAnotherSizeIsRefused() {
        assertThatThrownBy(() -> Journal.builder(folder).bufferSize(1_000_000)).hasMessageContaining("power of two");
    }
}
