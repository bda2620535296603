package io.harqline.replay.internal.trace;

import io.harqline.harq.EventKind;
import java.util.List;
import java.util.stream.Stream;

/** The types of input line, with the fields that each may have. All but the last are in the order of {@link EventKind}. */
public enum LineType {
    PDCCH(
            "pdcch",
            Field.CELL,
            Field.N_CCE,
            Field.N_ECCE,
            Field.EPDCCH_SET,
            Field.ARO,
            Field.ANTENNA_PORT,
            Field.DAI,
            Field.TPC,
            Field.KIND,
            Field.PROCESS,
            Field.NDI,
            Field.RV),
    PDSCH("pdsch", Field.CELL, Field.TB, Field.SPS),
    UL_GRANT("ulGrant", Field.CELL, Field.DAI, Field.UL_INDEX, Field.CSI_REQUEST),
    PHICH("phich", Field.CELL, Field.ACK, Field.I_PHICH),
    PUSCH("pusch", Field.CELL, Field.GRANTED, Field.DAI, Field.KIND),
    SR("sr"),
    CSI("csi", Field.CELL, Field.BITS, Field.PLACEHOLDER),
    RESET("reset", Field.SPS_INDEX),
    CONFIG("config"),
    TPC("tpc", Field.TPC, Field.FORMAT),
    TIME_ALIGNMENT("timeAlignment", Field.RUNNING, Field.RELEASED),
    SRS("srs"),
    PATH_LOSS("pathLoss", Field.DB, Field.P_CMAX),
    RAR("rar", Field.TPC, Field.RAMP_UP, Field.G),
    EXPECT(
            "expect",
            Field.CHANNEL,
            Field.FORMAT,
            Field.RESOURCE,
            Field.RESOURCE_P1,
            Field.CELL,
            Field.ACK,
            Field.SR,
            Field.CSI,
            Field.N_BUNDLED,
            Field.SHORTENED,
            Field.SRS,
            Field.POWER,
            Field.CODED);

    private static final LineType[] ALL = values();

    private final String word;
    private final long fields;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Field> own;

    LineType(String word, Field... own) {
        this.word = word;
        this.own = List.of(own);
        this.fields = Stream.concat(
                        Stream.of(Field.TYPE, Field.TTI, Field.UE, Field.NOTE, Field.LOG_LINE, Field.LOG_TIME),
                        Stream.of(own))
                .mapToLong(Field::bit)
                .sum();
    }

    public static LineType of(EventKind kind) {
        return ALL[kind.ordinal()];
    }

    public String word() {
        return word;
    }

    /** Returns the fields beyond those of every line, in the order in which a uci line writes them. */
    List<Field> ownFields() {
        return own;
    }

    /** Returns a bit for each field. */
    public long fields() {
        return fields;
    }
}
