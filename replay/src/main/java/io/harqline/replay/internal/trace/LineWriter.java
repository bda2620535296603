package io.harqline.replay.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import io.harqline.harq.Decision;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PuschKind;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.pucch.internal.Bits;
import io.harqline.pucch.internal.Epdcch;
import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.io.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the lines of a trace as they are given. Writing a decision allocates nothing. */
public final class LineWriter {
    /** Enough to tell its steps apart. */
    public static final int DECIMALS_OF_G = 4;

    private final JsonGenerator json;
    private final char[] bitText = new char[UciLine.MOST_BITS];
    private final UciLine scratch = new UciLine();

    public LineWriter(OutputStream out) {
        json = Json.generator(out);
    }

    /** Writes a {@code uci} line for each channel that carries something. */
    public void decision(int ue, long tti, Decision decision, boolean coded) {
        if (decision.pucch().isSent()) {
            uci("uci", ue, tti, scratch.describe(decision, decision.pucch(), coded), Annotation.NONE);
        }
        if (decision.pusch().isSent() || UciLine.isSrsAlone(decision)) {
            uci("uci", ue, tti, scratch.describe(decision, decision.pusch(), coded), Annotation.NONE);
        }
    }

    void uci(String type, int ue, long tti, UciLine fields, Annotation annotation) {
        try {
            begin(type, ue, tti);
            fields.writeFields(json, bitText);
            annotate(annotation);
            end();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void config(int ue, long tti, UeConfig config) {
        try {
            begin(LineType.CONFIG.word(), ue, tti);
            new ConfigWriter(json).writeFields(config);
            end();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes an event; with a {@code remark}, as a comment that starts with it. */
    public void event(int ue, long tti, int event, @Nullable String remark, boolean statesSps, Annotation annotation) {
        try {
            if (remark != null) {
                json.writeRaw("# " + remark + ": ");
            }
            begin(LineType.of(Event.kind(event)).word(), ue, tti);
            unlessZero(Field.CELL, Event.cell(event));
            eventFields(event);
            if (statesSps) {
                json.writeBooleanField(Field.SPS.word, Event.isSps(event));
            }
            annotate(annotation);
            end();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void eventFields(int event) throws IOException {
        switch (Event.kind(event)) {
            case PDCCH -> {
                location(Event.location(event));
                unlessZero(Field.DAI, Event.dai(event));
                unlessZero(Field.TPC, Event.tpc(event));
                if (Event.pdcchKind(event) != PdcchKind.ASSIGNMENT) {
                    json.writeStringField(Field.KIND.word, Words.PDCCH_KIND.name(Event.pdcchKind(event)));
                }
            }
            case PDSCH -> {
                json.writeArrayFieldStart(Field.TB.word);
                for (int codeword = 0; codeword < Event.blocks(event); codeword++) {
                    json.writeString(Words.RESULT.names().get(Event.acks(event) >>> codeword & 1));
                }
                json.writeEndArray();
            }
            case UL_GRANT -> {
                unlessZero(Field.DAI, Event.dai(event));
                unlessZero(Field.UL_INDEX, Event.ulIndex(event));
                unlessFalse(Field.CSI_REQUEST, Event.csiRequest(event));
            }
            case PHICH -> {
                json.writeBooleanField(Field.ACK.word, Event.isAck(event));
                unlessZero(Field.I_PHICH, Event.iPhich(event));
            }
            case PUSCH -> {
                PuschKind kind = Event.puschKind(event);
                unlessFalse(Field.GRANTED, kind == PuschKind.GRANTED);
                unlessZero(Field.DAI, Event.dai(event));
                if (Words.PUSCH_KIND.values().contains(kind)) {
                    json.writeStringField(Field.KIND.word, Words.PUSCH_KIND.name(kind));
                }
            }
            case CSI -> {
                json.writeFieldName(Field.BITS.word);
                json.writeString(
                        Bits.fill(bitText, Event.csiBits(event), Event.csiLength(event)), 0, Event.csiLength(event));
            }
            case RESET -> {
                if (Event.spsIndex(event) != Event.NO_SPS) {
                    json.writeNumberField(Field.SPS_INDEX.word, Event.spsIndex(event));
                }
            }
            case TPC, TIME_ALIGNMENT, PATH_LOSS, RANDOM_ACCESS_RESPONSE -> controlFields(event);
            case SR, SRS, CONFIG -> {}
        }
    }

    private void location(int location) throws IOException {
        if (!Epdcch.isEpdcch(location)) {
            json.writeNumberField(Field.N_CCE.word, location);
            return;
        }
        json.writeNumberField(Field.N_ECCE.word, Epdcch.nEcce(location));
        unlessZero(Field.EPDCCH_SET, Epdcch.set(location));
        unlessZero(Field.ARO, Epdcch.aro(location));
        unlessZero(Field.ANTENNA_PORT, Epdcch.antennaPort(location));
    }

    private void controlFields(int event) throws IOException {
        int type = Event.type(event);
        if (type == ControlEvent.TIME_ALIGNMENT) {
            json.writeBooleanField(Field.RUNNING.word, ControlEvent.isRunning(event));
            if (ControlEvent.isStated(event)) {
                json.writeBooleanField(Field.RELEASED.word, ControlEvent.isReleased(event));
            }
        } else if (type == ControlEvent.PATH_LOSS) {
            decimal(Field.DB, ControlEvent.pathLossTenths(event), 1);
            decimal(Field.P_CMAX, ControlEvent.pCmaxTenths(event), 1);
        } else if (ControlEvent.isStated(event)) {
            decimal(
                    Field.G,
                    Math.round(Math.pow(10, DECIMALS_OF_G) * ControlEvent.g(event) / ControlEvent.STEPS_IN_DB),
                    DECIMALS_OF_G);
        } else {
            json.writeNumberField(Field.TPC.word, ControlEvent.tpcField(event));
            if (type == ControlEvent.RESPONSE) {
                json.writeNumberField(Field.RAMP_UP.word, ControlEvent.rampUp(event));
            } else if (ControlEvent.tpcFormat(event) != TpcFormat.FORMAT_3) {
                json.writeStringField(Field.FORMAT.word, Words.TPC_FORMAT.name(ControlEvent.tpcFormat(event)));
            }
        }
    }

    private void decimal(Field field, long unscaled, int decimals) throws IOException {
        json.writeFieldName(field.word);
        json.writeNumber(
                BigDecimal.valueOf(unscaled, decimals).stripTrailingZeros().toPlainString());
    }

    private void annotate(Annotation annotation) throws IOException {
        if (annotation.process() != Annotation.NO_PROCESS) {
            json.writeNumberField(Field.PROCESS.word, annotation.process());
        }
        unlessEmpty(Field.NDI, annotation.ndi());
        unlessEmpty(Field.RV, annotation.rv());
        unlessFalse(Field.PLACEHOLDER, annotation.placeholder());
        if (annotation.logLine() > 0) {
            json.writeNumberField(Field.LOG_LINE.word, annotation.logLine());
        }
        if (!annotation.logTime().isEmpty()) {
            json.writeStringField(Field.LOG_TIME.word, annotation.logTime());
        }
    }

    private void unlessEmpty(Field field, List<Integer> values) throws IOException {
        if (!values.isEmpty()) {
            json.writeArrayFieldStart(field.word);
            for (int value : values) {
                json.writeNumber(value);
            }
            json.writeEndArray();
        }
    }

    void comment(String text) {
        try {
            json.writeRaw("# " + Spelling.printable(text) + "\n");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void flush() {
        try {
            json.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void begin(String type, int ue, long tti) throws IOException {
        json.writeStartObject();
        json.writeStringField(Field.TYPE.word, type);
        json.writeNumberField(Field.TTI.word, tti);
        unlessZero(Field.UE, ue);
    }

    private void end() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void unlessZero(Field field, int value) throws IOException {
        if (value != 0) {
            json.writeNumberField(field.word, value);
        }
    }

    private void unlessFalse(Field field, boolean value) throws IOException {
        if (value) {
            json.writeBooleanField(field.word, true);
        }
    }

    private static UncheckedIOException failure(IOException cause) {
        return Failures.of("cannot write the output", cause);
    }
}
