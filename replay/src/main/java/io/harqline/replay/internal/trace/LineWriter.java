package io.harqline.replay.internal.trace;

import com.fasterxml.jackson.core.JsonGenerator;
import io.harqline.harq.Decision;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PuschKind;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Event;
import io.harqline.pucch.internal.Bits;
import io.harqline.replay.internal.io.Failures;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.io.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the lines of a trace as they are given. Writing a line allocates nothing. */
public final class LineWriter {
    private final JsonGenerator json;
    private final char[] bitText = new char[UciLine.MOST_BITS];
    private final UciLine scratch = new UciLine();

    public LineWriter(OutputStream out) {
        json = Json.generator(out);
    }

    /** Writes a {@code uci} line for each channel that carries something. */
    public void decision(int ue, long tti, Decision decision, boolean coded) {
        if (decision.pucch().isSent()) {
            uci("uci", ue, tti, scratch.describe(decision.pucch(), coded), Annotation.NONE);
        }
        if (decision.pusch().isSent()) {
            uci("uci", ue, tti, scratch.describe(decision.pusch(), coded), Annotation.NONE);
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
                json.writeNumberField(Field.N_CCE.word, Event.nCce(event));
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
            case SR, CONFIG -> {}
        }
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
