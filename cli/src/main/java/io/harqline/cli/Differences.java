package io.harqline.cli;

import io.harqline.explain.DifferenceSummary;
import io.harqline.replay.Difference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints differences as they are found, and at the end their causes and the command that explains the first. */
final class Differences {
    private final Console console;
    private final InputOptions input;
    private final boolean ofJournal;
    private final List<String> causes = new ArrayList<>();
    private @Nullable String firstCommand;
    private long count;

    Differences(Console console, InputOptions input, boolean ofJournal) {
        this.console = console;
        this.input = input;
        this.ofJournal = ofJournal;
    }

    void add(String source, Difference difference) {
        String ue = difference.ue() == 0 ? "" : " ue " + difference.ue();
        if (count++ == 0) {
            firstCommand = input.suggest("explain", source, "--tti " + difference.tti() + ue.replace("ue", "--ue"));
        }
        console.println(
                (source.equals("-") ? "<stdin>" : source) + (difference.line() > 0 ? ":" + difference.line() : "")
                        + ": tti " + difference.tti() + ue + (ofJournal ? ": recorded " : ": expected ")
                        + difference.expected() + ", decided " + difference.actual());
    }

    void addCauses(String source, DifferenceSummary summary) {
        if (!summary.lines().isEmpty()) {
            causes.add("The differences in " + source + " by cause:");
            summary.lines().forEach(line -> causes.add("  " + line));
        }
    }

    /** Prints the closing lines, and returns the exit status. */
    int finish(long compared, String verb, String remark) {
        causes.forEach(console::println);
        if (firstCommand != null) {
            console.println("For the first difference: " + firstCommand);
        }
        console.println(compared + " " + verb + ", " + count + " differ" + remark);
        return status();
    }

    int status() {
        return count == 0 ? Main.FINE : Main.DIFFERENCES;
    }
}
