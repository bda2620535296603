package io.harqline.replay.internal.journal;

import io.harqline.replay.Journal;
import java.nio.file.Path;
import java.util.concurrent.ThreadFactory;

/** See {@link Journal.Builder}. */
public record JournalSettings(
        Path folder,
        long rollBytes,
        long rollMillis,
        long keepBytes,
        long keepMillis,
        int bufferBytes,
        boolean offline,
        ThreadFactory threads) {}
