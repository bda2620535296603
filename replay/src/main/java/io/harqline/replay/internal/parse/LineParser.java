package io.harqline.replay.internal.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.harq.PdcchKind;
import io.harqline.harq.PuschKind;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.Limits;
import io.harqline.pucch.internal.Bits;
import io.harqline.pucch.internal.Epdcch;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.Spelling;
import io.harqline.replay.internal.trace.Annotation;
import io.harqline.replay.internal.trace.ConfigWriter;
import io.harqline.replay.internal.trace.Field;
import io.harqline.replay.internal.trace.LineType;
import io.harqline.replay.internal.trace.UciLine;
import io.harqline.replay.internal.trace.Words;
import java.util.HashMap;
import java.util.Map;

/** Turns one line of a trace into a {@link TraceLine}. */
final class LineParser {
    private static final int MOST_SHARED_CONFIGS = 64;

    private static final long ANNOTATIONS = Field.PROCESS.bit()
            | Field.NDI.bit()
            | Field.RV.bit()
            | Field.PLACEHOLDER.bit()
            | Field.LOG_LINE.bit()
            | Field.LOG_TIME.bit();

    private final LineFields fields = new LineFields();
    private final Map<String, UeConfig> configs = new HashMap<>();

    void parse(byte[] bytes, int start, int end, TraceLine line) {
        fields.read(bytes, start, end);
        if ("uci".contentEquals(fields.text(Field.TYPE))) {
            throw new InputException("uci lines are output; to compare with one, make its type expect");
        }
        line.type = fields.word(Field.TYPE, Words.TYPE);
        if (line.type == LineType.CONFIG) {
            line.config = shared(ConfigParser.parse(new String(bytes, start, end - start, UTF_8)));
        } else {
            fields.allowOnly(line.type);
        }
        line.tti = fields.number(Field.TTI, 0, TraceReader.MAX_TTI);
        line.ue = fields.optional(Field.UE, 0, Integer.MAX_VALUE, 0);
        line.annotation = fields.hasAny(ANNOTATIONS) ? annotation() : Annotation.NONE;
        if (line.type == LineType.EXPECT) {
            readExpectation(line.expected);
        } else {
            line.event = event(line.type);
            line.statesSps = fields.has(Field.SPS);
        }
    }

    private Annotation annotation() {
        return new Annotation(
                fields.has(Field.LOG_LINE) ? fields.number(Field.LOG_LINE, 1, Long.MAX_VALUE) : 0,
                fields.has(Field.LOG_TIME)
                        ? Spelling.printable(fields.text(Field.LOG_TIME).toString())
                        : "",
                fields.optional(Field.PROCESS, 0, 15, Annotation.NO_PROCESS),
                fields.ofEachBlock(Field.NDI),
                fields.ofEachBlock(Field.RV),
                fields.optionalFlag(Field.PLACEHOLDER));
    }

    private int dai() {
        if (fields.has(Field.DAI) && fields.isZero(Field.DAI)) {
            throw new InputException("dai must be 1..4, not 0; logs print the raw field, which is one less");
        }
        return fields.optional(Field.DAI, 1, 4, 0);
    }

    /** Lets UEs with equal configurations share one, which saves memory and cache. */
    private UeConfig shared(UeConfig config) {
        if (configs.size() == MOST_SHARED_CONFIGS) {
            configs.clear();
        }
        return configs.computeIfAbsent(ConfigWriter.text(config), text -> config);
    }

    private int event(LineType type) {
        int cell = fields.optional(Field.CELL, 0, Limits.MAX_CELLS - 1, 0);
        int dai = dai();
        return switch (type) {
            case PDCCH ->
                Event.pdcch(
                        cell,
                        location(),
                        dai,
                        fields.optional(Field.TPC, 0, 3, 0),
                        fields.has(Field.KIND) ? fields.word(Field.KIND, Words.PDCCH_KIND) : PdcchKind.ASSIGNMENT);
            case PDSCH -> pdsch(fields.pdsch(cell));
            case UL_GRANT ->
                Event.ulGrant(
                        cell, dai, fields.optional(Field.UL_INDEX, 1, 3, 0), fields.optionalFlag(Field.CSI_REQUEST));
            case PHICH -> Event.phich(cell, fields.flag(Field.ACK), fields.optional(Field.I_PHICH, 0, 1, 0));
            case PUSCH -> Event.pusch(cell, puschKind(), dai);
            case SR -> Event.SR;
            case CSI -> {
                CharSequence bits = fields.bits(Field.BITS, 1, Event.MAX_CSI_BITS);
                yield Event.csi(cell, (int) Bits.parse(bits), bits.length());
            }
            case RESET -> Event.reset(fields.optional(Field.SPS_INDEX, 0, 3, Event.NO_SPS));
            case TPC -> ControlLines.tpc(fields);
            case TIME_ALIGNMENT -> ControlLines.timeAlignment(fields);
            case SRS -> ControlEvent.SRS;
            case PATH_LOSS -> ControlLines.pathLoss(fields);
            case RAR -> ControlLines.response(fields);
            case CONFIG, EXPECT -> Event.CONFIG;
        };
    }

    private int location() {
        if (!fields.has(Field.N_ECCE)) {
            if (fields.hasAny(Field.EPDCCH_SET.bit() | Field.ARO.bit() | Field.ANTENNA_PORT.bit())) {
                throw new InputException(
                        "epdcchSet, aro and antennaPort belong to an EPDCCH, which has nEcce in place of nCce");
            }
            return (int) fields.number(Field.N_CCE, 0, Event.MAX_CCE);
        }
        if (fields.has(Field.N_CCE)) {
            throw new InputException("a DCI has nCce on PDCCH or nEcce on EPDCCH, not both");
        }
        return Epdcch.of(
                fields.optional(Field.EPDCCH_SET, 0, 1, 0),
                (int) fields.number(Field.N_ECCE, 0, Epdcch.MAX_ECCE),
                fields.optional(Field.ANTENNA_PORT, Epdcch.FIRST_PORT, Epdcch.LAST_PORT, Epdcch.NO_PORT),
                fields.optional(Field.ARO, 0, 3, 0));
    }

    private int pdsch(int dynamic) {
        if (!fields.optionalFlag(Field.SPS)) {
            return dynamic;
        }
        if (!Event.couldBeSps(dynamic)) {
            throw new InputException("sps cannot be true here: an SPS PDSCH has one block, and is on the primary cell");
        }
        return Event.pdsch(0, Event.acks(dynamic), 1, true);
    }

    private PuschKind puschKind() {
        boolean granted = fields.optionalFlag(Field.GRANTED);
        if (!fields.has(Field.KIND)) {
            return granted ? PuschKind.GRANTED : PuschKind.UNGRANTED;
        }
        PuschKind kind = fields.word(Field.KIND, Words.PUSCH_KIND);
        if (fields.has(Field.GRANTED) && granted != (kind == PuschKind.CSI_ONLY)) {
            throw new InputException("granted cannot be " + granted + " with kind " + Words.PUSCH_KIND.name(kind));
        }
        return kind;
    }

    private void readExpectation(UciLine expected) {
        expected.clear();
        if (fields.has(Field.CHANNEL)) {
            expected.channel(fields.word(Field.CHANNEL, Words.CHANNEL));
        }
        if (fields.has(Field.FORMAT)) {
            expected.format(fields.word(Field.FORMAT, Words.FORMAT));
        }
        if (fields.has(Field.POWER)) {
            expected.put(Field.POWER, fields.tenths(Field.POWER, -1000, 1000));
        }
        readFlag(expected, Field.SR);
        readFlag(expected, Field.SHORTENED);
        readFlag(expected, Field.SRS);
        readNumber(expected, Field.RESOURCE, 0, Short.MAX_VALUE);
        readNumber(expected, Field.RESOURCE_P1, 0, Short.MAX_VALUE);
        readNumber(expected, Field.CELL, 0, Limits.MAX_CELLS - 1);
        readNumber(expected, Field.N_BUNDLED, 0, Byte.MAX_VALUE);
        readBits(expected, Field.ACK);
        readBits(expected, Field.CSI);
        readBits(expected, Field.CODED);
    }

    private void readFlag(UciLine expected, Field field) {
        if (fields.has(field)) {
            expected.putFlag(field, fields.flag(field));
        }
    }

    private void readNumber(UciLine expected, Field field, int min, int max) {
        if (fields.has(field)) {
            expected.put(field, fields.number(field, min, max));
        }
    }

    private void readBits(UciLine expected, Field field) {
        if (fields.has(field)) {
            CharSequence bits = fields.bits(field, 0, UciLine.MOST_BITS);
            expected.putBits(field, Bits.parse(bits), bits.length());
        }
    }
}
