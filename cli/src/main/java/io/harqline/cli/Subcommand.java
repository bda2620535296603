package io.harqline.cli;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.InputException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares. */
abstract class Subcommand implements Callable<Integer> {

    @Spec
    @Nullable
    CommandSpec spec;

    final Console console() {
        return ((Main) requireNonNull(spec).root().userObject()).console;
    }

    static void requireRange(String option, Number value, long min, long max) {
        if (!(value.doubleValue() >= min && value.doubleValue() <= max)) {
            throw new InputException(option + " must be from " + min + " to " + max + ", not " + value);
        }
    }

    /** Does some work; if the process is told to end meanwhile, as by Ctrl-C, {@code cleanUp} runs first. */
    static void interruptibly(Runnable work, Runnable cleanUp) {
        Thread hook = new Thread(cleanUp, "harqline-shutdown");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            work.run();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and the process ends when it is done.
            }
        }
    }
}
