package io.harqline.replay.internal.trace;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields of a trace's lines, apart from those that only a configuration has. */
public enum Field {
    TYPE("type"),
    TTI("tti"),
    UE("ue"),
    NOTE("note"),
    CELL("cell"),
    N_CCE("nCce"),
    DAI("dai"),
    TPC("tpc"),
    KIND("kind"),
    TB("tb"),
    SPS("sps"),
    UL_INDEX("ulIndex"),
    CSI_REQUEST("csiRequest"),
    ACK("ack"),
    I_PHICH("iPhich"),
    GRANTED("granted"),
    BITS("bits"),
    SPS_INDEX("spsIndex"),
    CHANNEL("channel"),
    FORMAT("format"),
    RESOURCE("resource"),
    RESOURCE_P1("resourceP1"),
    SR("sr"),
    CSI("csi"),
    N_BUNDLED("nBundled"),
    CODED("coded"),
    PROCESS("process"),
    NDI("ndi"),
    RV("rv"),
    PLACEHOLDER("placeholder"),
    LOG_LINE("logLine"),
    LOG_TIME("logTime"),
    N_ECCE("nEcce"),
    EPDCCH_SET("epdcchSet"),
    ARO("aro"),
    ANTENNA_PORT("antennaPort"),
    RUNNING("running"),
    RELEASED("released"),
    DB("db"),
    P_CMAX("pCmax"),
    RAMP_UP("rampUp"),
    G("g"),
    SHORTENED("shortened"),
    SRS("srs"),
    POWER("power");

    private static final Map<String, Field> BY_LOWER_CASE = Arrays.stream(values())
            .collect(Collectors.toMap(field -> field.word.toLowerCase(Locale.ROOT), field -> field));

    public final String word;

    Field(String word) {
        this.word = word;
    }

    public static @Nullable Field named(String lowerCase) {
        return BY_LOWER_CASE.get(lowerCase);
    }

    public long bit() {
        return 1L << ordinal();
    }
}
