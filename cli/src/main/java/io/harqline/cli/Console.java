package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.replay.Progress;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The three standard streams. Results go to the output; progress, summaries and errors to the error stream. */
final class Console {

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final ProgressBar bar;
    private boolean outputClosed;

    Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
        this.in = in;
        this.err = err;
        this.bar = new ProgressBar(err, terminal);
        this.out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    out.write(bytes, offset, length);
                } catch (IOException e) {
                    // The text is the system's, in its language. Java gives no error number.
                    outputClosed = String.valueOf(e.getMessage())
                            .toLowerCase(Locale.ROOT)
                            .contains("pipe");
                    throw e;
                }
            }
        };
    }

    static Console system() {
        // Not System.out, which hides a failed write.
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Boolean.getBoolean("harqline.terminal"));
    }

    /** Returns the output, which is not buffered. */
    OutputStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    /** Returns whether the reader of the output has gone, as {@code head} does. */
    boolean isOutputClosed() {
        return outputClosed;
    }

    void print(String text) {
        bar.around(() -> {
            try {
                if (!text.isEmpty()) {
                    out.write(text.getBytes(UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write the output: " + e.getMessage(), e);
            }
        });
    }

    void println(String line) {
        print(line + "\n");
    }

    void say(String line) {
        bar.around(() -> err.println(line));
    }

    void warn(String text) {
        say("warning: " + text);
    }

    void error(String text) {
        say("harqline: " + text);
    }

    /** Shows a progress bar while the work runs, if that takes more than a second and there is a terminal. */
    <T> T withProgress(Progress progress, Supplier<T> work) {
        bar.start(progress);
        try {
            return work.get();
        } finally {
            bar.stop();
        }
    }

    void withProgress(Progress progress, Runnable work) {
        withProgress(progress, () -> {
            work.run();
            return true;
        });
    }

    /** The same for work that streams to the output. If that is the terminal too, the lines are the progress. */
    void streaming(Progress progress, Runnable work) {
        if (Boolean.getBoolean("harqline.outputIsTerminal")) {
            work.run();
        } else {
            withProgress(progress, work);
        }
    }

    /** Opens a file, or standard input for the name "-". */
    <T> T open(String name, Function<Path, T> ofFile, BiFunction<String, InputStream, T> ofStream) {
        return name.equals("-") ? ofStream.apply("<stdin>", in) : ofFile.apply(Path.of(name));
    }
}
