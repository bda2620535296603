package io.harqline.cli;

import io.harqline.replay.Progress;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line on a terminal, drawn by a thread of its own once the work has taken a second. */
final class ProgressBar {
    private static final long DELAY_MILLIS = 1000;
    private static final long PERIOD_MILLIS = 200;
    private static final int WIDTH = 30;

    private final PrintStream terminal;
    private final boolean enabled;
    private @Nullable Timer timer;
    private boolean shown;

    ProgressBar(PrintStream terminal, boolean enabled) {
        this.terminal = terminal;
        this.enabled = enabled;
    }

    synchronized void start(Progress progress) {
        if (enabled) {
            Timer started = new Timer("harqline-progress", true);
            timer = started;
            started.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw(started, progress);
                        }
                    },
                    DELAY_MILLIS,
                    PERIOD_MILLIS);
        }
    }

    synchronized void stop() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        erase();
    }

    /** Takes the bar away while something else is printed. */
    synchronized void around(Runnable printing) {
        erase();
        printing.run();
    }

    private synchronized void draw(Timer owner, Progress progress) {
        if (owner.equals(timer)) {
            terminal.print("\r" + line(progress.done(), progress.total()));
            terminal.flush();
            shown = true;
        }
    }

    /** With no total, as from a pipe, a marker moves along and the megabytes are shown. */
    static String line(long done, long total) {
        if (total == 0) {
            int at = (int) (done >>> 20) % WIDTH;
            return "[" + " ".repeat(at) + "#" + " ".repeat(WIDTH - 1 - at) + "] " + (done >>> 20) + " MB";
        }
        double share = Math.min(1, (double) done / total);
        int filled = (int) (share * WIDTH);
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (share * 100) + "%";
    }

    private void erase() {
        if (shown) {
            terminal.print("\r\033[K");
            terminal.flush();
            shown = false;
        }
    }
}
