package io.harqline.replay.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.Duplex;
import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.parse.ConfigParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;

/** Writes the fields of a {@code config} line, leaving out those that have their default. */
public final class ConfigWriter {
    private final JsonGenerator json;

    ConfigWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Returns the configuration as one JSON object, which {@link ConfigParser} reads. */
    public static String text(UeConfig config) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            new ConfigWriter(json).writeFields(config);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** Returns a trace's word for a mode. */
    public static String word(AckMode mode) {
        return Words.ACK_MODE.name(mode);
    }

    void writeFields(UeConfig config) throws IOException {
        json.writeStringField("duplex", Words.DUPLEX.name(config.duplex()));
        if (config.cyclicPrefix() != CyclicPrefix.NORMAL) {
            json.writeStringField("cyclicPrefix", Words.PREFIX.name(config.cyclicPrefix()));
        }
        json.writeArrayFieldStart("cells");
        for (CellConfig cell : config.cells()) {
            cell(cell, config.duplex());
        }
        json.writeEndArray();
        json.writeStringField("ackMode", word(config.ackMode()));
        json.writeNumberField("n1PucchAn", config.n1PucchAn());
        list("n1Sps", config.n1PucchAnPersistentList());
        list("n1SpsP1", config.n1PucchAnPersistentListP1());
        list("n1Cs", config.n1PucchAnCsLists());
        list("n1CsP1", config.n1PucchAnCsListP1());
        list("n3", config.n3PucchAnList());
        list("n3P1", config.n3PucchAnListP1());
        flag("twoAntennaPorts", config.twoAntennaPortActivatedFormat1a1b());
        reporting(config);
        flag("simultaneousAckNackAndCqi", config.simultaneousAckNackAndCqi());
        flag("simultaneousAckNackAndCqiFormat3", config.simultaneousAckNackAndCqiFormat3());
        flag("simultaneousPucchPusch", config.simultaneousPucchPusch());
        epdcchSets(config.epdcchSets());
        if (config.measGap().isPresent()) {
            measGap(config.measGap().get());
        }
        if (config.srs().isPresent()) {
            srs(config.srs().get());
        }
        if (config.powerControl().isPresent()) {
            powerControl(config.powerControl().get());
        }
    }

    private void epdcchSets(List<EpdcchSetConfig> sets) throws IOException {
        if (sets.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("epdcchSets");
        for (EpdcchSetConfig set : sets) {
            json.writeStartObject();
            json.writeStringField("transmissionType", Words.TRANSMISSION_TYPE.name(set.transmissionType()));
            json.writeNumberField("numberPrbPairs", set.numberPrbPairs());
            json.writeNumberField("pucchResourceStartOffset", set.pucchResourceStartOffset());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void measGap(MeasGapConfig gaps) throws IOException {
        json.writeObjectFieldStart("measGap");
        json.writeNumberField("gapPattern", gaps.gapPattern());
        json.writeNumberField("gapOffset", gaps.gapOffset());
        json.writeEndObject();
    }

    private void srs(SrsConfig srs) throws IOException {
        json.writeObjectFieldStart("srs");
        json.writeNumberField("subframeConfig", srs.subframeConfig());
        flag("ackNackSrsSimultaneousTransmission", srs.ackNackSrsSimultaneousTransmission());
        optional("configIndex", srs.configIndex());
        json.writeEndObject();
    }

    private void powerControl(PowerControlConfig power) throws IOException {
        json.writeObjectFieldStart("powerControl");
        json.writeNumberField("p0NominalPucch", power.p0NominalPucch());
        json.writeNumberField("p0UePucch", power.p0UePucch());
        if (power.pMin() != PowerControlConfig.DEFAULT_P_MIN) {
            json.writeNumberField("pMin", power.pMin());
        }
        byFormat("deltaF", Words.DELTA_F, power::deltaF);
        byFormat("deltaTxD", Words.DELTA_TX_D, power::deltaTxD);
        json.writeEndObject();
    }

    private <E> void byFormat(String name, Words<E> formats, ToIntFunction<E> db) throws IOException {
        List<E> set = formats.values().stream()
                .filter(format -> db.applyAsInt(format) != 0)
                .toList();
        if (set.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart(name);
        for (E format : set) {
            json.writeNumberField(formats.name(format), db.applyAsInt(format));
        }
        json.writeEndObject();
    }

    private void reporting(UeConfig config) throws IOException {
        if (config.srPucchResourceIndex().isPresent()) {
            json.writeObjectFieldStart("sr");
            optional("resource", config.srPucchResourceIndex());
            optional("resourceP1", config.srPucchResourceIndexP1());
            json.writeNumberField("configIndex", config.srConfigIndex());
            json.writeEndObject();
        }
        csi(config.cqiPucchResourceIndex(), config.cqiPucchResourceIndexP1());
        if (config.n1PucchAnRep().isPresent()) {
            json.writeObjectFieldStart("repetition");
            json.writeNumberField("factor", config.repetitionFactor());
            optional("n1", config.n1PucchAnRep());
            optional("n1P1", config.n1PucchAnRepP1());
            json.writeEndObject();
        }
    }

    private void csi(OptionalInt resource, OptionalInt resourceP1) throws IOException {
        if (resource.isPresent()) {
            json.writeObjectFieldStart("csi");
            optional("resource", resource);
            optional("resourceP1", resourceP1);
            json.writeEndObject();
        }
    }

    private void cell(CellConfig cell, Duplex primary) throws IOException {
        json.writeStartObject();
        if (cell.duplex() != primary) {
            json.writeStringField("duplex", Words.DUPLEX.name(cell.duplex()));
        }
        json.writeNumberField("tm", cell.transmissionMode());
        json.writeNumberField("prb", cell.prb());
        if (cell.duplex() == Duplex.TDD) {
            json.writeNumberField("ulDlConfig", cell.subframeAssignment());
            json.writeNumberField("specialSubframe", cell.specialSubframePatterns());
        }
        optional("schedulingCell", cell.schedulingCell());
        optional("sCellIndex", cell.sCellIndex());
        csi(cell.cqiPucchResourceIndex(), cell.cqiPucchResourceIndexP1());
        json.writeEndObject();
    }

    private void list(String name, List<?> items) throws IOException {
        if (!items.isEmpty()) {
            json.writeFieldName(name);
            array(items);
        }
    }

    private void array(List<?> items) throws IOException {
        json.writeStartArray();
        for (Object item : items) {
            if (item instanceof List<?> inner) {
                array(inner);
            } else {
                json.writeNumber((Integer) item);
            }
        }
        json.writeEndArray();
    }

    private void optional(String name, OptionalInt value) throws IOException {
        if (value.isPresent()) {
            json.writeNumberField(name, value.getAsInt());
        }
    }

    private void flag(String name, boolean set) throws IOException {
        if (set) {
            json.writeBooleanField(name, true);
        }
    }
}
