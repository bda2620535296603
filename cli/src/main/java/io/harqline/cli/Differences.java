package io.harqline.cli;

import io.harqline.replay.Difference;
import org.jspecify.annotations.Nullable;

/** Prints differences as they are found, and at the end the command that explains the first. */
final class Differences {
    private final Console console;
    private @Nullable String firstCommand;
    private long count;

    Differences(Console console) {
        this.console = console;
    }

    void add(String source, Difference difference) {
        String ue = difference.ue() == 0 ? "" : " ue " + difference.ue();
        if (count++ == 0) {
            firstCommand =
                    "harqline explain " + quoted(source) + " --tti " + difference.tti() + ue.replace("ue", "--ue");
        }
        boolean fromTrace = difference.line() > 0;
        console.println((source.equals("-") ? "<stdin>" : source) + (fromTrace ? ":" + difference.line() : "")
                + ": tti " + difference.tti() + ue + (fromTrace ? ": expected " : ": recorded ") + difference.expected()
                + ", decided " + difference.actual());
    }

    /** Prints the closing line, and returns the exit status. */
    int finish(long compared, String verb, String remark) {
        if (firstCommand != null) {
            console.println("For the first difference: " + firstCommand);
        }
        console.println(compared + " " + verb + ", " + count + " differ" + remark);
        return status();
    }

    int status() {
        return count == 0 ? Main.FINE : Main.DIFFERENCES;
    }

    private static String quoted(String word) {
        return word.matches("[\\w./@%+=:,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
