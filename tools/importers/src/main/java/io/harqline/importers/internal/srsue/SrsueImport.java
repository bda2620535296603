package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.ConfigException;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.CutOffException;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.trace.TraceWriter;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an srsUE log in one pass and in constant memory, and writes it as a trace. */
public final class SrsueImport {
    private static final int MOST_WARNINGS = 10;

    /** A file with no log entry in this many lines is something else. The longest RRC message has fewer. */
    private static final int LINES_TO_FIRST_ENTRY = 50_000;

    private static final Pattern HEX_DUMP = Pattern.compile("\\p{XDigit}{4}: \\p{XDigit}{2}");

    private final LineInput log;
    private final Consumer<String> warnings;
    private final LogLine line = new LogLine();
    private final RrcText rrcText = new RrcText();
    private final Subframes subframes = new Subframes();
    private final RadioLines radio = new RadioLines(subframes);
    private final SubframeWriter writer;
    private LogContents contents = new LogContents();
    private RrcState rrc = new RrcState();
    private long writtenBeforeRun;
    private int lastStamp = NONE;
    private String lastConfigProblem = "";
    private String lastConfig = "";
    private boolean inDebugText;
    private long notUnderstood;
    private int warned;

    private SrsueImport(LineInput log, TraceWriter out, Consumer<String> warnings) {
        this.log = log;
        this.warnings = warnings;
        this.writer = new SubframeWriter(out, subframes);
        subframes.onClose(writer::write);
    }

    /**
     * Imports a log and finishes {@code out}, also before throwing.
     *
     * @return a summary of one line
     * @throws InputException for a log that cannot be used
     */
    public static String run(LineInput log, TraceWriter out, Consumer<String> warnings) {
        try {
            return new SrsueImport(log, out, warnings).read();
        } finally {
            out.finish();
        }
    }

    private String read() {
        try {
            while ((contents.isLog() || log.number() < LINES_TO_FIRST_ENTRY) && log.next()) {
                take();
            }
        } catch (CutOffException e) {
            if (!contents.isLog()) {
                throw e;
            }
            warnings.accept(e.getMessage() + "; what comes before is imported");
        } catch (InputException e) {
            subframes.closeAll();
            throw contents.isLog() ? e : new InputException(e.getMessage() + "; it cannot be read as an srsUE log");
        }
        subframes.closeAll();
        if (writer.subframesWritten() == 0) {
            throw new InputException(log.name() + contents.problem());
        }
        warnOfEmptyRun();
        endRrcMessage();
        return String.format(
                Locale.ROOT,
                "%,d subframes with %,d assignments and %,d transmissions of control information; %,d of %,d lines not"
                        + " understood",
                writer.subframesWritten(),
                writer.assignments(),
                writer.transmissions(),
                notUnderstood,
                log.number());
    }

    private void take() {
        try {
            if (line.read(log.bytes(), log.start(), log.end())) {
                endRrcMessage();
                entry();
            } else {
                continuation(log.text().strip());
            }
        } catch (InputException e) {
            notUnderstood("not understood: " + e.getMessage());
        }
    }

    private void entry() {
        if (line.isFrom("ue") && line.startsWith("built in") && contents.isLog()) {
            beginNextRun();
        }
        contents.onEntry(line);
        inDebugText = line.isDebug() && line.layer() != LogLine.Layer.RRC;
        if (line.isInfo()) {
            lastStamp = line.stamp() == NONE ? lastStamp : line.stamp();
            switch (line.layer()) {
                case WORKER -> radio.onWorker(line, !log.isTerminated());
                case MAC -> radio.onMac(line);
                case PHY -> phy();
                case RRC -> rrcNote();
                case OTHER -> {}
            }
        } else if (line.endsWith("content:")) {
            rrcText.begin(line.layer() == LogLine.Layer.RRC);
        } else if (line.layer() == LogLine.Layer.RRC && line.contains("tx rrcconnectionreconfigurationcomplete")) {
            // The PHY says nothing of a change that it has no part in, such as the release of a secondary cell.
            Setup setup = usableSetup();
            if (setup != null && !setup.text.equals(lastConfig)) {
                reconfigure(setup);
            }
        }
    }

    private void beginNextRun() {
        subframes.resetMac();
        subframes.closeAll();
        subframes.resynchronise();
        reconfigure(null);
        warnOfEmptyRun();
        writtenBeforeRun = writer.subframesWritten();
        contents = new LogContents();
        rrc = new RrcState();
    }

    private void warnOfEmptyRun() {
        if (writer.subframesWritten() == writtenBeforeRun) {
            warn("the run that ends here" + contents.problem());
        }
    }

    private void phy() {
        if (line.startsWith("setting new phy configuration")) {
            rrc.onTuned(line.field("cc_idx", Subframe.CARRIERS - 1));
            reconfigure(usableSetup());
        } else if (line.startsWith("sync:") && line.contains("mib decoded")) {
            rrc.onCarrier(line.field("prb", 110), line.field("ports", 4));
        } else if (line.startsWith("cell select: sfn synchronized")) {
            subframes.resynchronise();
        } else if (line.startsWith("prach: transmitted")) {
            subframes.onPreamble(line.field("tti_tx", Frames.CYCLE - 1));
        }
    }

    private void rrcNote() {
        if (line.startsWith("setting default phy config dedicated")) {
            rrc.onPucchRelease();
        } else if (line.startsWith("setting default phy config") || line.startsWith("setting default dedicated phy")) {
            rrc.releaseAll();
        } else if (line.startsWith("setting serving cell")) {
            rrc.onServingCell(line.numberAfter("earfcn: ", 10), line.numberAfter("pci: ", 10));
        }
    }

    private void reconfigure(@Nullable Setup setup) {
        lastConfig = setup == null ? "" : setup.text;
        subframes.reconfigure(lastStamp, setup);
    }

    private @Nullable Setup usableSetup() {
        Setup setup = null;
        try {
            setup = rrc.setup();
            lastConfigProblem = "";
        } catch (ConfigException e) {
            String problem = String.valueOf(e.getMessage());
            if (!problem.equals(lastConfigProblem)) {
                warn("the subframes under this configuration are left out: " + problem);
            }
            lastConfigProblem = problem;
        }
        if (setup != null) {
            contents.onSystemInformation();
        }
        return contents.hasMacLines() ? setup : null;
    }

    private void continuation(String text) {
        if (text.isEmpty() || HEX_DUMP.matcher(text).lookingAt()) {
            return;
        }
        contents.onOtherText(text);
        if (rrcText.takes(text)) {
            RrcNode message = rrcText.add(text);
            if (message != null) {
                rrc.apply(message);
            }
        } else if (!inDebugText) {
            throw new InputException("it is no log entry");
        }
    }

    private void endRrcMessage() {
        if (rrcText.breakOff()) {
            notUnderstood("the RRC message breaks off here, and is not used");
        }
    }

    private void notUnderstood(String why) {
        notUnderstood++;
        // A file that is no log gets one message, not one for each line.
        if (contents.isLog()) {
            warn(why);
        }
    }

    private void warn(String text) {
        if (warned < MOST_WARNINGS) {
            warned++;
            warnings.accept(log.name() + ":" + log.number() + ": " + text
                    + (warned == MOST_WARNINGS ? " (further warnings are not shown)" : ""));
        }
    }
}
