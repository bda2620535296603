package io.harqline.importers.internal.srsue;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.replay.InputException;
import io.harqline.replay.RecordingListener;
import io.harqline.replay.internal.io.CutOffException;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.trace.TraceWriter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an srsUE log in one pass and in constant memory, and writes it as a trace. */
public final class SrsueImport {
    private static final int MOST_WARNINGS = 10;

    /** A file with no log entry in this many lines is something else. The longest RRC message has fewer. */
    private static final int LINES_TO_FIRST_ENTRY = 50_000;

    private static final Pattern HEX_DUMP = Pattern.compile("\\p{XDigit}{4}: \\p{XDigit}{2}");
    private static final Pattern CHANNEL = Pattern.compile("(?i)\\[PHY\\d* *].*(PDCCH|PDSCH|PUCCH|PUSCH|PHICH):");

    private final LineInput log;
    private final TraceWriter out;
    private final RecordingListener messages;
    private final LogLine line = new LogLine();
    private final RrcText rrcText = new RrcText();
    private final Subframes subframes = new Subframes();
    private final RadioLines radio = new RadioLines(subframes);
    private final SubframeWriter writer;
    private final Configurations configurations;
    private LogContents contents = new LogContents();
    private ConfigLines config = new ConfigLines(subframes, false);
    private boolean hasStart;
    private long writtenBeforeRun;
    private long notUnderstood;
    private int warned;

    private SrsueImport(LineInput log, TraceWriter out, @Nullable UeConfig given, RecordingListener messages) {
        this.log = log;
        this.out = out;
        this.messages = messages;
        this.writer = new SubframeWriter(out, () -> contents.hasMacLines());
        this.configurations = new Configurations(out, writer, given, this::warn, messages::onNote);
        subframes.onClose(configurations::take);
    }

    /** Returns whether the input's line is an entry or an RRC field of srsRAN's logs, or one that its programs print on the terminal. */
    public static boolean recognises(LineInput input) {
        return new LogLine().read(input) || LogContents.isConsoleOutput(input.text()) || RrcText.isField(input.text());
    }

    /**
     * Imports a log and finishes {@code out}, also before throwing.
     *
     * @param given the configuration for the whole log, in place of what the log shows
     * @return a summary of one line
     * @throws InputException for a log that cannot be used
     */
    public static String run(LineInput log, TraceWriter out, @Nullable UeConfig given, RecordingListener messages) {
        try {
            return new SrsueImport(log, out, given, messages).read();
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
            messages.onWarning(e.getMessage() + "; what comes before is imported");
        } catch (InputException e) {
            endRun();
            throw contents.isLog() ? e : new InputException(e.getMessage() + "; it cannot be read as an srsUE log");
        }
        endRun();
        if (writer.subframesWritten() == 0) {
            throw new InputException(log.name() + problem());
        }
        warnOfEmptyRun();
        endRrcMessage();
        if (!contents.hasMacLines() && writer.subframesWritten() > 1000) {
            warn("the log has no MAC lines, so a block that came twice is not checked; add --log.mac_level=info");
        }
        return String.format(
                Locale.ROOT,
                "%,d subframes with %,d assignments and %,d transmissions of control information; %,d of %,d lines not understood",
                writer.subframesWritten(),
                writer.assignments(),
                writer.transmissions(),
                notUnderstood,
                log.number());
    }

    private String problem() {
        return !configurations.problem().isEmpty()
                ? " has no configuration that Release 11 allows: " + configurations.problem()
                : notUnderstood > 0 && contents.isLog()
                        ? contents.problem() + "; " + notUnderstood + " of its lines were not understood"
                        : contents.problem();
    }

    private void endRun() {
        subframes.closeAll();
        configurations.flush();
    }

    private void take() {
        try {
            if (line.read(log)) {
                endRrcMessage();
                entry();
            } else {
                continuation(line.continuation());
            }
        } catch (InputException e) {
            notUnderstood("not understood: " + e.getMessage());
        }
    }

    private void entry() {
        if (line.isFrom("ue") && line.startsWith("built in")) {
            beginRun();
        }
        contents.onEntry(line);
        if (!line.isDebug()) {
            config.onStamp(line.stamp());
            switch (line.layer()) {
                case PHY -> phy();
                case MAC -> radio.onMac(line);
                case RRC -> config.onRrc(line);
                case NR, OTHER -> {}
            }
        } else if (line.endsWith("content:")) {
            rrcText.begin(line.layer() == LogLine.Layer.RRC);
        } else if (line.layer() == LogLine.Layer.RRC && line.contains("tx rrcconnectionreconfigurationcomplete")) {
            config.onReconfigurationComplete();
        }
    }

    private void beginRun() {
        if (contents.hasBegun()) {
            subframes.resetMac();
            endRun();
            subframes.resynchronise();
            warnOfEmptyRun();
            writtenBeforeRun = writer.subframesWritten();
            contents = new LogContents();
        }
        config = new ConfigLines(subframes, true);
        hasStart = true;
    }

    private void warnOfEmptyRun() {
        if (writer.subframesWritten() == writtenBeforeRun) {
            warn("the run that ends here" + problem());
        }
    }

    private void phy() {
        if (RadioLines.isChannel(line)) {
            channel();
        } else if (line.startsWith("srs:")) {
            radio.onSrs(line);
        } else if (line.startsWith("cell select: sfn synchronized")) {
            subframes.resynchronise();
        } else if (line.startsWith("prach: transmitted")) {
            hasStart = true;
            contents.onPreamble();
            if (line.has("tti_tx")) {
                subframes.onPreamble(line.field("tti_tx", Frames.CYCLE - 1));
            }
        } else {
            if (line.contains("mib decoded")) {
                hasStart = true;
                contents.onCell();
            }
            config.onPhy(line);
        }
    }

    private void channel() {
        if (!line.isInfo()) {
            return;
        }
        if (RadioLines.isFromEnb(line)) {
            contents.onNetworkLine();
            return;
        }
        config.onChannel(line);
        radio.onChannel(line, !log.isTerminated());
        if (!hasStart && radio.hasTransmission()) {
            hasStart = true;
            String text = "the start of the log is missing: it begins in the middle of a connection";
            out.note(0, text);
            messages.onNote(text);
        }
    }

    private void continuation(String text) {
        if (text.isEmpty() || HEX_DUMP.matcher(text).lookingAt()) {
            return;
        }
        contents.onOtherText(text);
        if (rrcText.takes(text)) {
            RrcNode message = rrcText.add(text);
            if (message != null) {
                config.onMessage(message);
            }
        } else if (log.number() > 1 && CHANNEL.matcher(text).find()) {
            throw new InputException("it is a PHY line, but does not start with TIME [LAYER] [LEVEL]");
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
            messages.onWarning(log.name() + ":" + log.number() + ": " + text
                    + (warned == MOST_WARNINGS ? " (further warnings are not shown)" : ""));
        }
    }
}
